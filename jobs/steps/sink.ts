/** Where a job writes its files. */
export interface FileSink {
  /** `name` may hold a folder. Another file may be written while `content` is being read. */
  write(name: string, content: Uint8Array | AsyncIterable<Uint8Array>): Promise<void>;
}
