// The tag's types for JSX and templates. They name nothing from a framework, so none has to be installed.
import type { BipropTable } from './biprop-table.ts';
import type { BipropEventMap } from './events.ts';

type Settable =
  | 'election'
  | 'src'
  | 'read'
  | 'views'
  | 'method'
  | 'against'
  | 'projection'
  | 'district'
  | 'wording'
  | 'theme'
  | 'editable'
  | 'anchors'
  | 'noHeading'
  | 'noFooter'
  | 'headingLevel';

/** The element's attributes and properties, as a template can set them. */
export interface BipropTableProps extends Partial<Pick<BipropTable, Settable>> {
  refresh?: number | `${number}`;
  'no-heading'?: boolean | '';
  'no-footer'?: boolean | '';
  'heading-level'?: number | `${number}`;
}

type Listeners<Prefix extends string> = {
  [Type in keyof BipropEventMap as `${Prefix}${Type}`]?: (event: BipropEventMap[Type]) => void;
};

/** The element's own props, with those that the framework allows on a `div`. */
type JsxProps<Elements, Prefix extends string = 'on'> = BipropTableProps &
  Listeners<Prefix> &
  (Elements extends { div: infer Common } ? Omit<Common, 'ref' | keyof BipropTableProps> : unknown) & {
    /** React 18 does not translate `className` on a custom element. */
    class?: string;
    ref?: BipropTable | { current: BipropTable | null } | ((element: BipropTable) => void) | null;
  };

/** Vue checks `@biprop-select` as the prop `onBipropSelect`. */
type VueListeners = {
  [Type in keyof BipropEventMap as Type extends `biprop-${infer Name}` ? `onBiprop${Capitalize<Name>}` : never]?: (
    event: BipropEventMap[Type],
  ) => void;
};

type VueProps = BipropTableProps & VueListeners & Partial<Pick<HTMLElement, 'id' | 'lang' | 'hidden'>>;

/* eslint-disable @typescript-eslint/no-namespace -- JSX is declared in namespaces. */
// @ts-expect-error A module that is not imported is an error here, but not in the declarations that users get.
declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'biprop-table': JsxProps<IntrinsicElements>;
    }
  }
}

// @ts-expect-error As above.
declare module 'preact' {
  namespace JSX {
    interface IntrinsicElements {
      'biprop-table': JsxProps<IntrinsicElements>;
    }
  }
}

// @ts-expect-error As above.
declare module 'solid-js/jsx-runtime' {
  namespace JSX {
    interface IntrinsicElements {
      'biprop-table': JsxProps<IntrinsicElements, 'on:'>;
    }
  }
}

// @ts-expect-error As above.
declare module 'vue' {
  interface GlobalComponents {
    'biprop-table': new () => BipropTable & { $props: VueProps };
  }
}
