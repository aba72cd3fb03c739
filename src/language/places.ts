/** Where the models and their runtime are on this machine. The layer above knows. */
export interface Places {
  /** The folder that `stet set-up` fills. */
  cache: string;
  /** The folder of prepared models that an installer brought, if one did. */
  shipped: string;
  /** The folder with the close read's graph. */
  reader: string;
  /** The two builds of ONNX Runtime, as `require` takes them. */
  native: string;
  wasm: string;
}
