import { builtInCatalogues } from '../../node/built-in.ts';
import { fileSource } from '../../node/file-source.ts';
import { folderSink } from '../../node/folder-sink.ts';
import type { Host } from './host.ts';

export const host: Host = { builtInCatalogues, fileSource, folderSink };
