package io.headway.simulation.command;

import static org.springframework.web.util.HtmlUtils.htmlEscape;

import java.util.List;
import java.util.Locale;

/** Grouped bars from zero, as inline SVG. Within a group the bars stand in the order of the legend. */
record BarChart(String title, List<String> groups, List<Series> series) {
    private static final int WIDTH = 880;
    private static final int HEIGHT = 200;
    private static final int LEFT = 64;
    private static final int TOP = 10;
    private static final int MOST_LABELS = 11;
    private static final int COLOURS = 6;

    record Series(String name, List<Double> values) {}

    String html() {
        double highest = series.stream()
                .flatMap(s -> s.values.stream())
                .mapToDouble(Double::doubleValue)
                .max()
                .orElse(0);
        double step = roundStep(highest / 4);
        double top = step * Math.max(1, Math.ceil(highest / step));
        StringBuilder out = new StringBuilder("<h2>" + title + "</h2><p class=\"legend\">");
        for (int s = 0; s < series.size(); s++) {
            out.append("<span><i class=\"s" + s % COLOURS + "\"></i>" + htmlEscape(series.get(s).name) + "</span>");
        }
        out.append(String.format(
                Locale.ROOT,
                "</p><svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%s\">",
                WIDTH,
                TOP + HEIGHT + 26,
                title));
        for (int line = 0; line * step <= top; line++) {
            double y = TOP + HEIGHT * (1 - line * step / top);
            out.append(String.format(
                    Locale.ROOT,
                    "<line x1=\"%d\" x2=\"%d\" y1=\"%.1f\" y2=\"%.1f\"/><text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%,.0f</text>",
                    LEFT,
                    WIDTH,
                    y,
                    y,
                    LEFT - 8,
                    y + 4,
                    line * step));
        }
        for (int group = 0; group < groups.size(); group++) {
            draw(out, group, top);
        }
        return out.append("</svg>").toString();
    }

    private void draw(StringBuilder out, int group, double top) {
        double slot = (double) (WIDTH - LEFT) / groups.size();
        double bar = Math.min(48, 0.72 * slot / series.size());
        double middle = LEFT + slot * (group + 0.5);
        for (int s = 0; s < series.size(); s++) {
            double value = series.get(s).values.get(group);
            double height = HEIGHT * value / top;
            out.append(String.format(
                    Locale.ROOT,
                    "<rect class=\"s%d\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\"><title>%s, %s: %,.0f</title></rect>",
                    s % COLOURS,
                    middle + bar * (s - series.size() / 2.0),
                    TOP + HEIGHT - height,
                    0.92 * bar,
                    height,
                    htmlEscape(series.get(s).name),
                    groups.get(group),
                    value));
        }
        if (group % ((groups.size() - 1) / MOST_LABELS + 1) == 0) {
            out.append(String.format(
                    Locale.ROOT,
                    "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%s</text>",
                    middle,
                    TOP + HEIGHT + 18,
                    groups.get(group)));
        }
    }

    /** The least of 1, 2, 5, 10, 20 and so on that is no smaller. */
    private static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(Math.max(1, least))));
        return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    }
}
