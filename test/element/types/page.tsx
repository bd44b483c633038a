import type { BipropTable } from 'biprop-table';
import { useRef } from 'react';
import election from './election.json';

document.createElement('biprop-table').election = election;

export function Page() {
  const ref = useRef<BipropTable>(null);
  return (
    <>
      <biprop-table
        ref={ref}
        election={election}
        views="chamber table"
        style={{ margin: 0 }}
        onbiprop-select={({ detail }) => detail?.seats.toFixed()}
      />
      <biprop-table key="text" election={JSON.stringify(election)} lang="de" refresh="30" class="wide" no-heading>
        <p>Loading</p>
      </biprop-table>
      {/* @ts-expect-error No such theme. */}
      <biprop-table theme="sepia" />
      {/* @ts-expect-error No districts. */}
      <biprop-table election={{ title: 'Empty' }} />
      {/* @ts-expect-error No such attribute. */}
      <biprop-table veiws="table" />
    </>
  );
}
