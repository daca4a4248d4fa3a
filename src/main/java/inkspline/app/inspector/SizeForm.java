package inkspline.app.inspector;

import inkspline.app.controls.Forms;
import inkspline.app.controls.NumberSlider;
import inkspline.app.controls.SliderScale;
import inkspline.app.model.PageSize;
import inkspline.app.text.Messages;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;

/** Asks for a page's width and height in millimetres. */
final class SizeForm {
  private static final SliderScale SIDES_MM = SliderScale.logarithmic(1, 5000);

  /** Offered for a page that has no real size yet. */
  private static final double FIRST_LONGER_SIDE_MM = 150;

  private final NumberSlider width = Forms.slider("paper.width", SIDES_MM, this::setWidth);
  private final NumberSlider height = Forms.slider("paper.height", SIDES_MM, this::setHeight);
  private final CheckBox proportional = Forms.check("paper.proportional", true);
  private PageSize size;

  SizeForm(Page page) {
    Box frame = page.frame();
    double mmPerUnit = FIRST_LONGER_SIDE_MM / frame.longerSide();
    size =
        PageSize.of(page)
            .orElse(new PageSize(frame.width() * mmPerUnit, frame.height() * mmPerUnit));
    show(size);
  }

  Node node() {
    return Forms.form(
        Forms.hint(Messages.SHELL.text("paper.size.hint")), proportional, width, height);
  }

  PageSize size() {
    return size;
  }

  private void setWidth(double mm) {
    show(new PageSize(mm, size.heightMm() * (proportional.isSelected() ? mm / size.widthMm() : 1)));
  }

  private void setHeight(double mm) {
    show(new PageSize(size.widthMm() * (proportional.isSelected() ? mm / size.heightMm() : 1), mm));
  }

  private void show(PageSize chosen) {
    size = chosen;
    width.setValue(size.widthMm());
    height.setValue(size.heightMm());
  }
}
