package dev.tappet.plugin.gui.dialog;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.DialogService.Question;
import dev.tappet.plugin.gui.look.Fonts;
import dev.tappet.plugin.gui.look.Pictures;
import dev.tappet.plugin.gui.look.TextPanel;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPasswordField;
import javax.swing.JRootPane;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.PlainDocument;
import org.jspecify.annotations.Nullable;

/** Message boxes and input boxes. */
public final class MessageBoxes {
    private static final int WIDEST_TEXT = 440;
    private static final int ON_TOP = 0x4_1000;
    private static final int RIGHT_ALIGNED = 0x8_0000;
    private static final List<String> SIGNS = List.of("error", "question", "warning", "information");

    private MessageBoxes() {}

    public static Answer message(ModalDialog.Setting setting, int flag, String text) throws TimeoutException {
        return ModalDialog.<Answer>show(setting, prompt -> {
                    JRootPane root = prompt.dialog().getRootPane();
                    List<Answer> offered = Answer.offeredBy(flag);
                    for (Answer answer : offered) {
                        JButton button = prompt.addButton(answer.label(), () -> prompt.finish(answer));
                        button.setMnemonic(answer.label().charAt(0));
                        Ui.bind(button, "LEFT", button::transferFocusBackward);
                        Ui.bind(button, "RIGHT", button::transferFocus);
                        Ui.bind(button, "ENTER", () -> prompt.finish(answer));
                        if (answer != Answer.OK && answer != Answer.CANCEL) {
                            Ui.bind(root, answer.label().substring(0, 1), () -> prompt.finish(answer));
                        }
                        if (answer == Answer.defaultOf(flag)) {
                            root.setDefaultButton(button);
                        }
                    }
                    // A question with no Cancel must be answered.
                    if (offered.size() == 1 || offered.contains(Answer.CANCEL)) {
                        prompt.dismissWith(Answer.safestOf(flag));
                    }
                    Ui.bind(root, "control C", () -> copy(text));
                    prompt.dialog().setResizable(false);
                    prompt.dialog().setAlwaysOnTop((flag & ON_TOP) != 0);
                    prompt.lay(body(flag, text), root.getDefaultButton());
                })
                .orElse(Answer.OK);
    }

    /** A size or a coordinate of -1 in {@code place} is left to the box. */
    public static Optional<String> input(ModalDialog.Setting setting, Question question, Area place)
            throws TimeoutException {
        return ModalDialog.show(setting, prompt -> {
            JTextField field = field(question);
            JButton accept = prompt.addButton("OK", () -> {
                if (!question.mandatory() || !field.getText().isEmpty()) {
                    prompt.finish(field.getText());
                }
            });
            prompt.addButton("Cancel", () -> prompt.finish(null));
            prompt.dismissWith(null);
            prompt.dialog().getRootPane().setDefaultButton(accept);
            JPanel content = new JPanel(new BorderLayout(0, 10));
            content.setBorder(BorderFactory.createEmptyBorder(14, 12, 2, 12));
            content.add(
                    text(
                            question.prompt(),
                            SwingConstants.LEFT,
                            place.width() > 0 ? Math.max(160, place.width() - 30) : WIDEST_TEXT),
                    BorderLayout.NORTH);
            content.add(field, BorderLayout.SOUTH);
            prompt.lay(content, field);
            Dimension needed = prompt.dialog().getSize();
            prompt.dialog().setSize(Math.max(needed.width, place.width()), Math.max(needed.height, place.height()));
            Ui.place(prompt.dialog(), place.x(), place.y());
        });
    }

    static void copy(String text) {
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    }

    private static JTextField field(Question question) {
        JTextField field = question.echo() == ' ' ? new JTextField() : new JPasswordField();
        if (field instanceof JPasswordField secret && question.echo() != '*') {
            secret.setEchoChar(question.echo());
        }
        field.setDocument(new PlainDocument() {
            @Override
            public void insertString(int offset, String text, @Nullable AttributeSet attributes)
                    throws BadLocationException {
                super.insertString(
                        offset, text.substring(0, Math.min(text.length(), question.limit() - getLength())), attributes);
            }
        });
        field.setText(question.initial());
        field.setFont(Fonts.of(9, 0, 0, ""));
        field.setPreferredSize(new Dimension(250, 24));
        field.selectAll();
        return field;
    }

    private static JComponent body(int flag, String text) {
        JPanel body = new JPanel(new BorderLayout(12, 0));
        body.setBackground(Color.WHITE);
        body.setBorder(BorderFactory.createEmptyBorder(22, 18, 22, 26));
        int sign = flag >> 4 & 7;
        if (sign >= 1 && sign <= SIGNS.size()) {
            JLabel icon = new JLabel(Pictures.sign(SIGNS.get(sign - 1)));
            icon.setVerticalAlignment(SwingConstants.TOP);
            body.add(icon, BorderLayout.WEST);
        }
        JComponent words =
                text(text, (flag & RIGHT_ALIGNED) != 0 ? SwingConstants.RIGHT : SwingConstants.LEFT, WIDEST_TEXT);
        body.add(words, BorderLayout.CENTER);
        return body;
    }

    /** A text too long for the screen scrolls, so that the buttons stay within reach. */
    private static JComponent text(String text, int across, int width) {
        TextPanel panel = TextPanel.wrapping(text, across, Fonts.of(9, 0, 0, ""), width);
        int tallest = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds().height * 2 / 3;
        if (panel.getPreferredSize().height <= tallest) {
            return panel;
        }
        JScrollPane pane = new JScrollPane(panel);
        pane.setBorder(null);
        pane.getViewport().setBackground(Color.WHITE);
        pane.getVerticalScrollBar().setUnitIncrement(16);
        pane.setPreferredSize(new Dimension(panel.getPreferredSize().width + 20, tallest));
        return pane;
    }
}
