package dev.tappet.plugin.gui.control;

import dev.tappet.api.gui.Figure;
import dev.tappet.plugin.gui.form.PlacedControl;
import dev.tappet.plugin.gui.form.States;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A drawing, which may reach beyond the control. */
public final class GraphicControl extends PlacedControl {
    private static final int CLOSE = 1;
    private static final int LINE = 2;
    private static final int BEZIER = 4;
    private static final int MOVE = 6;
    private static final int COLOUR = 8;
    private static final int RECTANGLE = 10;
    private static final int ELLIPSE = 12;
    private static final int PIE = 14;
    private static final int DOT = 16;
    private static final int PIXEL = 18;
    private static final int HINT = 20;
    private static final int REFRESH = 22;
    private static final int PEN_SIZE = 24;
    private static final Map<Integer, Integer> ARGUMENTS = Map.of(
            LINE, 2, BEZIER, 6, MOVE, 2, COLOUR, 1, RECTANGLE, 4, ELLIPSE, 4, PIE, 5, DOT, 2, PIXEL, 2, PEN_SIZE, 1);

    private List<Integer> path = new ArrayList<>(List.of(0, 0));
    private int line;
    private int fill = -1;
    private int pen = 1;

    GraphicControl(PlacedControl.Parts parts) {
        super(parts);
    }

    /** Carries out a step of {@code GUICtrlSetGraphic}, and returns whether it is a valid one. */
    public boolean draw(int step, List<Integer> n) {
        int kind = step == CLOSE ? CLOSE : step & ~CLOSE;
        if (n.size() < ARGUMENTS.getOrDefault(kind, 0)) {
            return false;
        }
        switch (kind) {
            case COLOUR -> {
                line = n.get(0);
                fill = n.size() > 1 ? n.get(1) : fill;
            }
            case PEN_SIZE -> pen = Math.max(1, n.get(0));
            case MOVE -> path = new ArrayList<>(n.subList(0, 2));
            case LINE, BEZIER -> extend(kind == BEZIER, n, States.has(step, CLOSE));
            case RECTANGLE -> add(false, Figure.Kind.RECTANGLE, n, line, fill);
            case ELLIPSE -> add(false, Figure.Kind.ELLIPSE, n, line, fill);
            case PIE -> add(false, Figure.Kind.PIE, n, line, fill);
            case DOT -> add(true, Figure.Kind.RECTANGLE, List.of(n.get(0) - 1, n.get(1) - 1, 3, 3), line, fill);
            case PIXEL -> add(true, Figure.Kind.RECTANGLE, List.of(n.get(0), n.get(1), 2, 2), -1, line);
            case CLOSE, HINT, REFRESH -> target.toolkit().repaint(form.handle());
            default -> {
                return false;
            }
        }

        return true;
    }

    private void extend(boolean curved, List<Integer> n, boolean closes) {
        List<Integer> end = n.subList(0, 2);
        piece(curved ? n.subList(2, 6) : List.of(end.get(0), end.get(1), end.get(0), end.get(1)), end);
        if (closes) {
            List<Integer> start = List.copyOf(path.subList(0, 2));
            piece(List.of(start.get(0), start.get(1), start.get(0), start.get(1)), start);
            add(true, Figure.Kind.CURVE, path, line, fill);
            path = new ArrayList<>(start);
        }
    }

    private void piece(List<Integer> controls, List<Integer> end) {
        path.addAll(controls);
        path.addAll(end);
        add(true, Figure.Kind.CURVE, path.subList(path.size() - 8, path.size()), line, -1);
    }

    /** AutoIt draws lines over all rectangles, ellipses and pies, whatever their order. */
    private void add(boolean onTop, Figure.Kind kind, List<Integer> numbers, int outline, int inside) {
        peer.draw(new Figure(kind, List.copyOf(numbers), outline, inside, pen), onTop);
    }
}
