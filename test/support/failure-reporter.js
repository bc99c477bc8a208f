// A reporter for `node --test` that names each file as it ends, and prints the failures, what their files logged, and a total.
import { relative } from 'node:path';
import { inspect } from 'node:util';

const isEcho = (error) => ['subtestsFailed', 'cancelledByParent'].includes(error?.failureType);

export default async function* failureReporter(events) {
  const logs = new Map();
  const counts = {};
  for await (const { type, data } of events) {
    const file = data?.file && relative('.', data.file);
    if (type === 'test:stderr' || type === 'test:stdout') {
      logs.set(file, (logs.get(file) ?? '') + data.message);
    } else if (type === 'test:fail' && !isEcho(data.details.error)) {
      const error = data.details.error.cause ?? data.details.error;
      yield `\n✖ ${data.name} (${file}:${data.line})\n${logs.get(file) ?? ''}${error.stack ?? inspect(error)}\n`;
      logs.delete(file);
    } else if (type === 'test:complete' && data.name === data.file) {
      const { passed, duration_ms: time } = data.details;
      yield `${passed ? 'ok' : 'FAILED'} ${file} (${(time / 1000).toFixed(1)} s)\n`;
    } else if (type === 'test:diagnostic' && data.nesting === 0) {
      const [name, count] = data.message.split(' ');
      counts[name] = Number(count);
    }
  }
  yield `Node: ${counts.pass} passed, ${counts.fail + counts.cancelled} failed\n`;
}
