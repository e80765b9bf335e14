package dev.tappet.plugin.gui.widget;

import dev.tappet.plugin.gui.form.Docking;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** A drawing, which may reach beyond the control. */
public final class GraphicWidget extends StaticWidget {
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

    private record Figure(
            Shape shape, @Nullable Color line, @Nullable Color fill, int pen) {}

    // AutoIt draws lines over all rectangles, ellipses and pies, whatever their order.
    private final List<Figure> areas = new ArrayList<>();
    private final List<Figure> strokes = new ArrayList<>();
    private final Rectangle reach = new Rectangle();
    private final JComponent view = new View();
    private @Nullable Color frame;
    private @Nullable Color background;
    private @Nullable Color line = Color.BLACK;
    private @Nullable Color fill;
    private int pen = 1;
    private Path2D path = pathFrom(0, 0);

    public GraphicWidget(PositionedWidget.Spec spec) {
        super(spec);
        listen(view);
    }

    /** Carries out a step of {@code GUICtrlSetGraphic}, and returns whether it is a valid one. */
    public boolean draw(int type, int[] n) {
        int kind = type == CLOSE ? CLOSE : type & ~CLOSE;
        if (n.length < ARGUMENTS.getOrDefault(kind, 0)) {
            return false;
        }
        switch (kind) {
            case COLOUR -> {
                line = Ui.colour(n[0]);
                fill = n.length > 1 ? Ui.colour(n[1]) : fill;
            }
            case PEN_SIZE -> pen = Math.max(1, n[0]);
            case MOVE -> path = pathFrom(n[0], n[1]);
            case LINE, BEZIER -> extend(kind == BEZIER, n);
            case RECTANGLE -> add(areas, new Rectangle(n[0], n[1], n[2] - 1, n[3] - 1), line, fill);
            case ELLIPSE -> add(areas, new Ellipse2D.Double(n[0], n[1], n[2] - 1, n[3] - 1), line, fill);
            case PIE ->
                add(
                        areas,
                        new Arc2D.Double(n[0] - n[2], n[1] - n[2], 2.0 * n[2], 2.0 * n[2], n[3], n[4], Arc2D.PIE),
                        line,
                        fill);
            case DOT -> add(strokes, new Rectangle(n[0] - 1, n[1] - 1, 2, 2), line, fill);
            case PIXEL -> add(strokes, new Rectangle(n[0], n[1], 1, 1), null, line);
            case CLOSE, HINT, REFRESH -> view.repaint();
            default -> {
                return false;
            }
        }
        if (States.has(type, CLOSE) && (kind == LINE || kind == BEZIER)) {
            path.closePath();
            add(strokes, path, line, fill);
            path = pathFrom(
                    path.getCurrentPoint().getX(), path.getCurrentPoint().getY());
        }
        return true;
    }

    @Override
    public JComponent outer() {
        return view;
    }

    @Override
    public Dimension naturalSize() {
        return new Dimension(150, 150);
    }

    @Override
    protected int defaultDocking() {
        return Docking.SIZE;
    }

    @Override
    protected Rectangle extent(Rectangle wanted) {
        return wanted.union(new Rectangle(wanted.x + reach.x, wanted.y + reach.y, reach.width, reach.height));
    }

    @Override
    public boolean setColour(int rgb) {
        frame = Ui.colour(rgb);
        view.repaint();
        return true;
    }

    @Override
    public boolean setBackground(int rgb) {
        background = Ui.colour(rgb);
        view.repaint();
        return true;
    }

    private void extend(boolean curved, int[] n) {
        Path2D piece =
                pathFrom(path.getCurrentPoint().getX(), path.getCurrentPoint().getY());
        if (curved) {
            piece.curveTo(n[2], n[3], n[4], n[5], n[0], n[1]);
        } else {
            piece.lineTo(n[0], n[1]);
        }
        path.append(piece, true);
        add(strokes, piece, line, null);
    }

    private void add(List<Figure> layer, Shape shape, @Nullable Color outline, @Nullable Color inside) {
        layer.add(new Figure(shape, outline, inside, pen));
        Rectangle covered = shape.getBounds();
        covered.grow(pen, pen);
        reach.add(covered);
        view.setBounds(extent(place()));
        view.repaint();
    }

    private static Path2D pathFrom(double x, double y) {
        Path2D started = new Path2D.Double();
        started.moveTo(x, y);
        return started;
    }

    private final class View extends JComponent {
        @Override
        public boolean contains(int x, int y) {
            return takesMouseAt(x, y);
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            Graphics2D g = Ui.smooth(graphics);
            Rectangle place = place();
            g.translate(place.x - getX(), place.y - getY());
            paint(g, new Figure(new Rectangle(place.width, place.height), null, background, 1));
            paint(g, new Figure(new Rectangle(place.width - 1, place.height - 1), frame, null, 1));
            areas.forEach(figure -> paint(g, figure));
            strokes.forEach(figure -> paint(g, figure));
            g.dispose();
        }

        private void paint(Graphics2D g, Figure figure) {
            if (figure.fill != null) {
                g.setColor(figure.fill);
                g.fill(figure.shape);
            }
            if (figure.line != null) {
                g.setColor(figure.line);
                g.setStroke(new BasicStroke(figure.pen, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
                g.draw(figure.shape);
            }
        }
    }
}
