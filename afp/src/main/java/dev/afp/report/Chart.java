package dev.afp.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A line chart as SVG, with one vertical axis. */
public final class Chart {
    private static final List<String> COLOURS =
            List.of("#0b62a4", "#d1601a", "#2a8a4a", "#9a4fb5", "#777777", "#c02c47");
    private static final int WIDTH = 720;

    /** A phone shows this width without shrinking the labels. */
    private static final int NARROW_WIDTH = 350;

    private static final int HEIGHT = 300;
    private static final int LEFT = 84;
    private static final int RIGHT = 24;
    private static final int TOP = 52;
    private static final int BOTTOM = 42;

    /** A stepped series holds each value until the next. */
    private record Series(String name, double[] x, double[] y, boolean stepped) {}

    /** An axis from {@code low} to {@code high}, with a tick at each multiple of {@code step}. */
    private record Axis(double low, double high, double step) {
        static Axis covering(DoubleStream values) {
            DoubleSummaryStatistics range = values.summaryStatistics();
            double least = range.getCount() == 0 ? 0 : range.getMin();
            double span = range.getCount() == 0 ? 0 : range.getMax() - least;
            span = span > 1e-9 * Math.abs(least) ? span : Math.max(1, Math.abs(least)) / 10;
            double power = StrictMath.pow(10, Math.floor(StrictMath.log10(span / 4)));
            double step = power * (span / power <= 7 ? 1 : span / power <= 14 ? 2 : span / power <= 35 ? 5 : 10);
            return new Axis(step * Math.floor(least / step), step * Math.ceil((least + span) / step), step);
        }

        double share(double value) {
            return (value - low) / (high - low);
        }

        double[] ticks() {
            return IntStream.rangeClosed(0, (int) Math.round((high - low) / step))
                    .mapToDouble(k -> step * (Math.rint(low / step) + k))
                    .toArray();
        }
    }

    private final String title;
    private final String horizontalLabel;
    private final List<Series> series = new ArrayList<>();

    public Chart(String title, String horizontalLabel) {
        this.title = title;
        this.horizontalLabel = horizontalLabel;
    }

    /** Adds a series of finite values; an empty one is left out. */
    public Chart add(String name, double[] x, double[] y, boolean stepped) {
        if (x.length > 0) {
            series.add(new Series(name, x, y, stepped));
        }
        return this;
    }

    public boolean isEmpty() {
        return series.isEmpty();
    }

    public String svg() {
        return svg(WIDTH);
    }

    public String narrowSvg() {
        return svg(NARROW_WIDTH);
    }

    private String svg(int width) {
        Axis across = Axis.covering(series.stream().flatMapToDouble(each -> Arrays.stream(each.x())));
        Axis up = Axis.covering(series.stream().flatMapToDouble(each -> Arrays.stream(each.y())));
        StringBuilder svg =
                new StringBuilder("<svg xmlns='http://www.w3.org/2000/svg' role='img' viewBox='0 0 " + width + " "
                        + HEIGHT + "' font-family='sans-serif' font-size='12'><title>" + Display.markup(title)
                        + "</title><rect width='100%' height='100%' fill='#fff'/>\n");
        svg.append(text(width < WIDTH ? 0 : LEFT, 18, "font-weight='bold' font-size='14'", title));
        for (double tick : up.ticks()) {
            svg.append("<path stroke='#e2e2e2' d='M" + LEFT + " " + pixel(y(up, tick)) + "H" + (width - RIGHT) + "'/>");
            svg.append(text(LEFT - 6, y(up, tick) + 4, "text-anchor='end'", Display.figure(tick)));
        }
        double[] ticks = across.ticks();
        for (int k = 0; k < ticks.length; k += width < WIDTH ? 2 : 1) {
            double tick = ticks[k];
            svg.append(
                    text(x(across, tick, width), HEIGHT - BOTTOM + 16, "text-anchor='middle'", Display.figure(tick)));
        }
        svg.append(text((LEFT + width - RIGHT) / 2.0, HEIGHT - 6, "text-anchor='middle'", horizontalLabel));
        int legend = LEFT;
        for (int k = 0; k < series.size(); k++) {
            String colour = COLOURS.get(k % COLOURS.size());
            svg.append(path(series.get(k), across, up, colour, width));
            svg.append(text(
                    legend,
                    38,
                    "fill='" + colour + "'",
                    "\u25A0 " + series.get(k).name()));
            legend += 30 + 7 * series.get(k).name().length();
        }
        return svg.append("</svg>\n").toString();
    }

    private static String path(Series line, Axis across, Axis up, String colour, int width) {
        StringBuilder path = new StringBuilder(
                "<path fill='none' stroke-linecap='round' stroke-width='1.6' stroke='" + colour + "' d='");
        for (int k = 0; k < line.x().length; k++) {
            path.append(k == 0 ? "M" : line.stepped() ? "H" : "L").append(pixel(x(across, line.x()[k], width)));
            path.append(k > 0 && line.stepped() ? "V" : " ").append(pixel(y(up, line.y()[k])));
        }
        return path.append("h0'/>\n").toString();
    }

    private static double x(Axis axis, double value, int width) {
        return LEFT + axis.share(value) * (width - LEFT - RIGHT);
    }

    private static double y(Axis axis, double value) {
        return HEIGHT - BOTTOM - axis.share(value) * (HEIGHT - TOP - BOTTOM);
    }

    private static String pixel(double value) {
        return Display.decimals(value, 1);
    }

    private static String text(double x, double y, String attributes, String content) {
        return "<text x='" + pixel(x) + "' y='" + pixel(y) + "' " + attributes + ">" + Display.markup(content)
                + "</text>\n";
    }
}
