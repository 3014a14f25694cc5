// What tools/scripts/bundle.js provides to the browser bundles.

/** The function that wraps the bundle. Its text begins with a comment that holds the licence notices. */
declare const wholeBundle: () => void;
/** The bundle's file name. */
declare const BUNDLE_FILE: string;

declare module "*.css" {
  const text: string;
  export default text;
}
