// What scripts/bundle.ts supplies from the Emscripten build.
declare module "needlescope:glue" {
  const makeFactory: import("./glue.js").MakeFactory;
  export default makeFactory;
}

declare module "needlescope:wasm" {
  const packed: import("./packing.js").Packed;
  export default packed;
}
