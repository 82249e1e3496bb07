/** A worker's whole bundle as one function. See scripts/lib/worker-function.mjs. */
declare module '*?worker&inline&function' {
  export default function serve(self: object): void;
}
