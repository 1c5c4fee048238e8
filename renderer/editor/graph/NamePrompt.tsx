import { Popover } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { useCanvas, type NameRequest } from './canvas.ts';

/** Asks for one name, beside what it names. Enter or a click elsewhere accepts it, and Escape does not. */
export function NamePrompt({ request }: { readonly request: NameRequest }): ReactElement {
  const canvas = useCanvas();
  const [text, setText] = useState(request.value);
  const { clientX, clientY } = request.at;
  const close = (accepted: boolean): void => {
    if (canvas.view.getState().popup === request) canvas.closePopup();
    if (accepted && text.trim() !== '') request.commit(text.trim());
  };
  const closeByKey = (accepted: boolean): void => {
    close(accepted);
    canvas.focus();
  };
  return (
    <Popover.Root open>
      {createPortal(<Popover.Anchor className="menu-anchor" style={{ left: clientX, top: clientY }} />, document.body)}
      <Popover.Portal>
        <Popover.Content
          className="popup graph-name-prompt"
          aria-label="Type a Name"
          side="top"
          align="start"
          sideOffset={6}
          collisionPadding={8}
          onCloseAutoFocus={(event) => event.preventDefault()}
          onEscapeKeyDown={() => closeByKey(false)}
          onPointerDownOutside={() => close(true)}
        >
          <label>
            {request.label}
            <input
              className="field text-field"
              value={text}
              spellCheck={false}
              onChange={(event) => setText(event.target.value)}
              onKeyDown={(event) => {
                if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
                event.preventDefault();
                closeByKey(true);
              }}
            />
          </label>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
