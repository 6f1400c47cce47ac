import type { Catalogues } from '../../catalogue/catalogue.ts';
import type { FileSink } from '../../jobs/steps/sink.ts';
import type { ByteSource } from '../../tabular/source.ts';

/** What the library needs of the platform. `#host` in package.json picks node.ts or browser.ts. */
export interface Host {
  builtInCatalogues(): Promise<Catalogues>;
  fileSource(path: string): Promise<ByteSource>;
  /** No file may take the place of one of `inputs`. */
  folderSink(folder: string, inputs: readonly string[]): FileSink;
}
