package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.DateMessages.IPM_CLEARADDRESS;
import static dev.tappet.plugin.gui.form.DateMessages.IPM_GETADDRESS;
import static dev.tappet.plugin.gui.form.DateMessages.IPM_ISBLANK;
import static dev.tappet.plugin.gui.form.DateMessages.IPM_SETADDRESS;
import static dev.tappet.plugin.gui.form.DateMessages.IPM_SETFOCUS;
import static dev.tappet.plugin.gui.form.DateMessages.IPM_SETRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.IPN_FIELDCHANGED;
import static dev.tappet.plugin.gui.form.Messages.EN_CHANGE;
import static dev.tappet.plugin.gui.form.Messages.EN_KILLFOCUS;
import static dev.tappet.plugin.gui.form.Messages.EN_SETFOCUS;

import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.look.Theme;
import dev.tappet.plugin.gui.swing.Question;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import javax.swing.text.AbstractDocument;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.DocumentFilter;
import org.jspecify.annotations.Nullable;

/** The four fields of an IP address. */
public final class AddressWidget extends Widget {
    private static final int FIELDS = 4, LARGEST = 255;

    private final JPanel panel = new JPanel(new GridLayout(1, FIELDS));
    private final List<JTextField> fields = new ArrayList<>();
    private final int[] least = new int[FIELDS];
    private final int[] most = {LARGEST, LARGEST, LARGEST, LARGEST};

    public AddressWidget(Widget.Spec spec) {
        super(spec);
        panel.setBackground(Color.WHITE);
        panel.setBorder(BorderFactory.createLineBorder(new Color(Theme.LINE)));
        IntStream.range(0, FIELDS).forEach(this::addField);
    }

    @Override
    public JComponent outer() {
        return panel;
    }

    @Override
    protected Component focusTarget() {
        return fields.get(0);
    }

    @Override
    public void setFont(Font font) {
        fields.forEach(field -> field.setFont(font));
    }

    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        fields.forEach(field -> field.setEnabled(enabled));
    }

    @Override
    public String text() {
        return IntStream.range(0, FIELDS)
                .mapToObj(i -> Integer.toString(valueOf(i)))
                .collect(Collectors.joining("."));
    }

    @Override
    public void setText(String text) {
        String[] parts = text.split("\\.", -1);
        IntStream.range(0, FIELDS).forEach(i -> fields.get(i).setText(i < parts.length ? parts[i].strip() : ""));
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int index = Values.toInt(wParam);
        long filled =
                fields.stream().filter(field -> !field.getText().isEmpty()).count();
        switch (message) {
            case IPM_CLEARADDRESS -> setText("");
            case IPM_SETADDRESS ->
                IntStream.range(0, FIELDS).forEach(i -> {
                    int value = Values.toInt(lParam) >>> ((FIELDS - 1 - i) * Byte.SIZE) & LARGEST;
                    if (value >= least[i] && value <= most[i]) {
                        fields.get(i).setText(Integer.toString(value));
                    }
                });
            case IPM_GETADDRESS -> {
                fill(
                        lParam,
                        IntStream.range(0, FIELDS)
                                .map(this::valueOf)
                                .reduce(0, (all, next) -> all << Byte.SIZE | (next & LARGEST)));
                return filled;
            }
            case IPM_ISBLANK -> {
                return filled == 0 ? 1 : 0;
            }
            case IPM_SETRANGE -> {
                if (index < 0 || index >= FIELDS) {
                    return 0;
                }
                least[index] = Values.toInt(lParam) & LARGEST;
                most[index] = Values.toInt(lParam) >> Byte.SIZE & LARGEST;
            }
            case IPM_SETFOCUS -> {
                focus();
                enter(
                        index >= 0 && index < FIELDS
                                ? index
                                : IntStream.range(0, FIELDS)
                                        .filter(i -> fields.get(i).getText().isEmpty())
                                        .findFirst()
                                        .orElse(0));
            }
            default -> {
                return super.send(message, wParam, lParam);
            }
        }
        return 1;
    }

    private void addField(int index) {
        JTextField field = new JTextField();
        field.setBorder(BorderFactory.createEmptyBorder());
        field.setOpaque(false);
        field.setHorizontalAlignment(SwingConstants.CENTER);
        if (index < FIELDS - 1) {
            field.putClientProperty("JTextField.trailingComponent", new JLabel("."));
        }
        ((AbstractDocument) field.getDocument()).setDocumentFilter(new Digits());
        field.addKeyListener(new KeyAdapter() {
            @Override
            public void keyTyped(KeyEvent event) {
                char typed = event.getKeyChar();
                boolean isSelected = field.getSelectedText() != null;
                if (Character.isDigit(typed)
                        && !isSelected
                        && field.getText().length() == 2
                        && field.getCaretPosition() == 2) {
                    event.consume();
                    field.replaceSelection(String.valueOf(typed));
                    enter(index + 1);
                } else if ((typed == '.' || typed == ' ')
                        && !isSelected
                        && !field.getText().isEmpty()) {
                    enter(index + 1);
                }
            }

            @Override
            public void keyPressed(KeyEvent event) {
                int key = event.getKeyCode();
                if (index > 0
                        && field.getSelectionEnd() == 0
                        && (key == KeyEvent.VK_LEFT || key == KeyEvent.VK_BACK_SPACE)) {
                    fields.get(index - 1).requestFocusInWindow();
                    fields.get(index - 1)
                            .setCaretPosition(fields.get(index - 1).getText().length());
                } else if (key == KeyEvent.VK_RIGHT
                        && field.getSelectionStart() == field.getText().length()) {
                    enter(index + 1);
                }
            }
        });
        field.addFocusListener(new FocusListener() {
            @Override
            public void focusGained(FocusEvent event) {
                if (!fields.contains(event.getOppositeComponent())) {
                    field.selectAll();
                    command(EN_SETFOCUS);
                }
            }

            @Override
            public void focusLost(FocusEvent event) {
                leave(index);
                if (!fields.contains(event.getOppositeComponent())) {
                    command(EN_KILLFOCUS);
                }
            }
        });
        fields.add(field);
        panel.add(field);
    }

    private void enter(int index) {
        if (index < FIELDS) {
            fields.get(index).requestFocusInWindow();
            fields.get(index).selectAll();
        }
    }

    /** The script may put another value into the notification. Whichever it is then is brought within the range. */
    private void leave(int index) {
        int typed = fields.get(index).getText().isEmpty() ? -1 : valueOf(index);
        Consumer<Integer> settle = value -> {
            int allowed = Math.max(least[index], Math.min(value, most[index]));
            if (value >= 0 && allowed != typed) {
                fields.get(index).setText(Integer.toString(allowed));
            }
        };
        Consumer<NativeStruct> fill = struct -> {
            struct.setValue(Question.FIRST, index);
            struct.setValue(Question.FIRST + 1, typed);
        };
        if (!new Question(form, handle(), id(), IPN_FIELDCHANGED)
                .ask("int;int", fill, struct -> Values.toInt(struct.values().get(Question.FIRST)), settle)) {
            settle.accept(typed);
        }
    }

    private int valueOf(int index) {
        return Values.toInt(fields.get(index).getText());
    }

    /** Allows three digits, and spreads a whole address that is pasted. */
    private final class Digits extends DocumentFilter {
        @Override
        public void remove(FilterBypass bypass, int offset, int length) throws BadLocationException {
            replace(bypass, offset, length, "", null);
        }

        @Override
        public void replace(FilterBypass bypass, int offset, int length, String text, @Nullable AttributeSet attributes)
                throws BadLocationException {
            if (text.matches("\\s*\\d{1,3}(\\.\\d{1,3}){3}\\s*")) {
                setText(text);
            } else if (text.matches("\\d*") && bypass.getDocument().getLength() - length + text.length() <= 3) {
                bypass.replace(offset, length, text, attributes);
                command(EN_CHANGE);
            }
        }
    }
}
