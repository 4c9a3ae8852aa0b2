// A program that saves a text, and is killed just before one of the steps of that.
import { writeFileSafely } from '../../../src/workbench/files/write-file';
import { interceptDisk } from './disk-faults';

const [path, text, rescueFolder, fatalStep] = process.argv.slice(2) as [string, string, string, string];
let step = 0;
interceptDisk(() => {
  if (step++ === Number(fatalStep)) process.kill(process.pid, 'SIGKILL');
  return null;
});
void writeFileSafely(path, Buffer.from(text), rescueFolder);
