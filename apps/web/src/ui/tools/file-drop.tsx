import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { giveFiles } from '../../client/given-files.js';
import { openTool } from './open-tool.js';

/** Takes a file that is dropped anywhere, which the browser would open in place of the page. */
export function FileDrop(): VNode | null {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover');
      const files = [...event.dataTransfer.files];
      if (event.type !== 'drop' || files.length === 0) return;
      giveFiles(files);
      openTool.value = 'Words';
    };
    const controller = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, onDrag, { signal: controller.signal });
    return () => controller.abort();
  }, []);
  return isOver ? <p class="drop-cover">Drop your word file</p> : null;
}
