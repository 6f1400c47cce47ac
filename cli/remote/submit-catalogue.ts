import { catalogueName } from '../../catalogue/names.ts';
import { isNewer, type Bucket } from '../../functions/aws/bucket.ts';
import { catalogueStatusCodec } from '../../functions/state/catalogue-status.ts';
import { readDocument } from '../../functions/state/document.ts';
import { catalogueAt, CATALOGUES, catalogueStatusKey } from '../../functions/state/keys.ts';
import { fileSource } from '../../node/file-source.ts';
import { FileError } from '../../tabular/errors.ts';
import { printable, warn } from '../terminal.ts';
import { poller } from './follow.ts';
import { warningsIfUnused } from './overlooked.ts';
import { uploadFile, type Submission } from './submit-file.ts';

/** Throws `FileError`, with the reasons, if the catalogue is rejected. */
export async function submitCatalogue(bucket: Bucket, path: string, options: Submission): Promise<0> {
  const source = await fileSource(path);
  const file = options.name ?? source.name;
  const [key, name] = [CATALOGUES + file, catalogueName(file)];
  if (catalogueAt(key) === undefined) throw new FileError(`"${file}" cannot be the name of a catalogue`);
  const stamp = await uploadFile(bucket, key, source);
  const pause = poller();
  while (options.wait !== false) {
    const status = await readDocument(bucket, catalogueStatusKey(name), catalogueStatusCodec);
    const upload = await bucket.head(key);
    if (upload?.stamp !== stamp) throw new FileError(`${key} was replaced or deleted before it was read`);
    // A check that failed is made again for the same bytes, so an earlier failure is no answer.
    const isStale = status?.state === 'failed' && new Date(status.updated_at) < upload.modified;
    if (status?.upload?.key === key && status.upload.etag === upload.etag && !isStale) {
      const kept = status.in_use ? ', and the last good version stays in use' : '';
      const fault = status.state === 'failed' ? 'could not be checked' : 'is rejected';
      if (status.state !== 'accepted')
        throw new FileError([`${path} ${fault}${kept}:`, ...status.reasons].join('\n  '));
      warn([...status.warnings, ...(await warningsIfUnused(bucket, name))]);
      console.log(printable(`Catalogue ${name} is accepted as version ${status.in_use}.`));
      break;
    }
    const rival = status?.upload && status.upload.key !== key ? await bucket.head(status.upload.key) : undefined;
    if (rival && isNewer(rival, upload)) throw new FileError(`${rival.key} has the same name, and is the one in use`);
    await pause(false);
  }
  return 0;
}
