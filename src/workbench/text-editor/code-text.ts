import { type Composite, type SizeRequest, StyledText, SWT } from 'mullion';

const LEAST_SIZE = 24;

/** The text of an editor, which takes the room that it is given. Measuring its lines would cost half of each key's time. */
export class CodeText extends StyledText {
  constructor(parent: Composite) {
    super(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
    this.getStyleContext().addClass('code');
  }

  protected override measure(): SizeRequest {
    return { minimum: LEAST_SIZE, natural: LEAST_SIZE };
  }
}
