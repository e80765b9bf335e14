package dev.tappet.plugin.gui.dialog;

import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableModel;
import javax.swing.table.TableRowSorter;

/** The window of {@code _ArrayDisplay} and {@code _DebugArrayDisplay}. */
public final class ArrayDialog {
    private static final int RIGHT_ALIGNED = 2;
    private static final int CENTRED = 4;
    private static final int MEASURED_ROWS = 300;
    private static final int PADDING = 18;
    private static final Pattern NUMBER = Pattern.compile("(# )?-?\\d+(\\.\\d+)?");

    /** How the user left the window. */
    public enum Choice {
        CLOSE,
        EXIT,
        RUN
    }

    /** With the rows that were selected. */
    public record Outcome(Choice choice, List<Integer> selected) {}

    private ArrayDialog() {}

    /** Waits for the user. The extras are the buttons to offer besides those that copy. */
    public static Outcome show(
            ModalDialog.Setting setting, ArrayView view, int flags, int widest, List<Choice> extras) {
        Outcome closed = new Outcome(Choice.CLOSE, List.of());
        return ModalDialog.<Outcome>showUntimed(setting, prompt -> {
                    JTable table = table(view, flags, widest);
                    JScrollPane pane = new JScrollPane(table);
                    Rectangle screen =
                            GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
                    pane.setPreferredSize(new Dimension(
                            Math.max(260, Math.min(table.getPreferredSize().width + 16, screen.width - 100)), (int)
                                    Math.max(
                                            120,
                                            Math.min(
                                                    (view.rows() + 2L) * table.getRowHeight() + 6,
                                                    screen.height * 2L / 3))));
                    JPanel content = new JPanel(new BorderLayout(0, 4));
                    content.setBorder(BorderFactory.createEmptyBorder(8, 8, 0, 8));
                    content.add(pane, BorderLayout.CENTER);
                    content.add(new JLabel(view.size()), BorderLayout.SOUTH);
                    prompt.addButton("Copy", () -> MessageBoxes.copy(text(view, table, false)));
                    prompt.addButton("Copy with headings", () -> MessageBoxes.copy(text(view, table, true)));
                    for (Choice extra : extras) {
                        prompt.addButton(
                                extra == Choice.EXIT ? "Exit script" : "Run user function",
                                () -> prompt.finish(new Outcome(extra, selected(table))));
                    }
                    prompt.dismissWith(closed);
                    Ui.bind(table, "ESCAPE", () -> prompt.finish(closed));
                    prompt.lay(content, table);
                })
                .orElse(closed);
    }

    private static JTable table(ArrayView view, int flags, int widest) {
        TableModel model = new AbstractTableModel() {
            @Override
            public int getRowCount() {
                return view.rows();
            }

            @Override
            public int getColumnCount() {
                return view.columns();
            }

            @Override
            public String getColumnName(int column) {
                return Ui.literal(view.heading(column));
            }

            @Override
            public Object getValueAt(int row, int column) {
                return Ui.literal(view.cell(row, column));
            }
        };
        JTable table = new JTable(model);
        TableRowSorter<TableModel> sorter = new TableRowSorter<>(model);
        table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        table.setFillsViewportHeight(true);
        table.setShowGrid(true);
        table.setIntercellSpacing(new Dimension(1, 1));
        table.getTableHeader().setReorderingAllowed(false);
        FontMetrics metrics = table.getFontMetrics(table.getFont());
        for (int i = 0; i < view.columns(); i++) {
            int column = i;
            int needed = IntStream.range(0, Math.min(view.rows(), MEASURED_ROWS))
                    .map(row ->
                            metrics.stringWidth(view.cell(view.isNumbering(column) ? view.rows() - 1 : row, column)))
                    .reduce(metrics.stringWidth(view.heading(column)) + PADDING, Math::max);
            DefaultTableCellRenderer cell = new DefaultTableCellRenderer();
            cell.setHorizontalAlignment(
                    States.has(flags, RIGHT_ALIGNED)
                            ? SwingConstants.RIGHT
                            : States.has(flags, CENTRED) ? SwingConstants.CENTER : SwingConstants.LEFT);
            cell.setForeground(view.isNumbering(column) ? Color.GRAY : null);
            table.getColumnModel().getColumn(column).setCellRenderer(cell);
            table.getColumnModel()
                    .getColumn(column)
                    .setPreferredWidth(widest < 0 ? -widest : Math.min(widest, needed + PADDING));
            sorter.setComparator(
                    column,
                    Comparator.comparingDouble(ArrayDialog::number).thenComparing(String.CASE_INSENSITIVE_ORDER));
        }
        table.setRowSorter(sorter);
        return table;
    }

    /** Numbers sort by their values, before all text. */
    private static double number(String text) {
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace("# ", "")) : Double.POSITIVE_INFINITY;
    }

    private static List<Integer> selected(JTable table) {
        return Arrays.stream(table.getSelectedRows())
                .map(table::convertRowIndexToModel)
                .boxed()
                .toList();
    }

    /** The selected rows, or else all. */
    private static String text(ArrayView view, JTable table, boolean withHeadings) {
        List<Integer> columns = IntStream.range(0, view.columns())
                .filter(column -> withHeadings || !view.isNumbering(column))
                .boxed()
                .toList();
        Stream<Integer> rows = table.getSelectedRowCount() > 0
                ? selected(table).stream()
                : IntStream.range(0, view.rows())
                        .map(table::convertRowIndexToModel)
                        .boxed();
        Stream<Stream<String>> lines = rows.map(row -> columns.stream().map(column -> view.cell(row, column)));
        return Stream.concat(withHeadings ? Stream.of(columns.stream().map(view::heading)) : Stream.empty(), lines)
                .map(cells -> cells.collect(Collectors.joining("|", "", "\n")))
                .collect(Collectors.joining());
    }
}
