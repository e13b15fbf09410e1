package org.gldpc.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gldpc.design.FamilySurvey;
import org.gldpc.family.Rate;
import org.gldpc.query.internal.ChannelAxis;
import org.gldpc.report.drawing.internal.Canvas;
import org.gldpc.report.drawing.internal.Chart;
import org.gldpc.report.drawing.internal.Picture;
import org.gldpc.simulation.Comparison;

/** A family as standards engineers draw it: the SNR that it needs against K, beside its baseline, and its gains as maps. */
public final class SurveyPicture extends Picture {
    private static final int LEFT = 72;
    private static final int RIGHT = WIDTH - 24;
    private static final int LINE = 21;
    private static final int AHEAD = 0x56b4e9;
    private static final int BEHIND = 0xe66100;

    /** The gain and the loss that get the full colour. */
    private static final double FULL_GAIN_DB = 0.5;

    private static final double FULL_LOSS_DB = 0.1;

    private final FamilySurvey survey;
    private final List<String> forms;
    private final List<Integer> ks;
    private final List<String> rates;
    private final Chart chart;
    private final ChannelAxis axis;

    public SurveyPicture(FamilySurvey survey, ChannelAxis axis) {
        this.survey = survey;
        this.axis = axis;
        forms = FamilyResults.forms(survey);
        ks = survey.cells().stream().map(FamilySurvey.Cell::k).distinct().toList();
        rates = survey.cells().stream().map(FamilySurvey.Cell::rate).distinct().toList();
        chart = ks.size() > 1 ? againstK() : againstN();
    }

    private Chart againstK() {
        Chart lines = new Chart(
                title(),
                "K, the information bits",
                axis.hasSnr() ? axis.name() + " needed (dB)" : axis.label() + " tolerated",
                false);
        for (int rate = 0; rate < rates.size(); rate++) {
            String own = rates.get(rate);
            List<FamilySurvey.Cell> cells = survey.cells().stream()
                    .filter(cell -> cell.rate().equals(own))
                    .toList();
            for (int form : IntStream.of(0, forms.size() - 1).distinct().toArray()) {
                lines.add(
                        "rate " + label(own) + ", " + forms.get(form),
                        rate,
                        form == 0 ? 0 : 1,
                        points(cells, form, FamilySurvey.Cell::k, (cell, esN0Db) -> axis.shown(esN0Db)));
            }
        }
        return lines;
    }

    /** With one K there is one point for each rate, and Eb/N0 keeps them close enough to tell apart. */
    private Chart againstN() {
        Chart lines = new Chart(
                title(),
                "N, the bits sent, for K = " + ks.get(0),
                axis.hasSnr() ? "Eb/N0 needed (dB)" : axis.label() + " tolerated",
                false);
        for (int form = 0; form < forms.size(); form++) {
            lines.add(
                    forms.get(form),
                    form,
                    form,
                    points(
                            survey.cells(),
                            form,
                            FamilySurvey.Cell::n,
                            (cell, esN0Db) -> axis.common(esN0Db, (double) cell.k() / cell.n())));
        }
        return lines;
    }

    private static List<Chart.Point> points(
            List<FamilySurvey.Cell> cells,
            int form,
            ToDoubleFunction<FamilySurvey.Cell> x,
            BiFunction<FamilySurvey.Cell, Double, Double> place) {
        List<Chart.Point> points = new ArrayList<>();
        for (FamilySurvey.Cell cell : cells) {
            Comparison.Entry entry = cell.comparison().codes().get(form);
            if (entry.esN0Db() != null && entry.marginDb() != null) {
                double before = place.apply(cell, entry.esN0Db() - entry.marginDb());
                double after = place.apply(cell, entry.esN0Db() + entry.marginDb());
                points.add(new Chart.Point(
                        x.applyAsDouble(cell),
                        place.apply(cell, entry.esN0Db()),
                        Math.min(before, after),
                        Math.max(before, after)));
            }
        }
        return points;
    }

    private static String label(String rate) {
        return rate.length() <= 5 ? rate : Sheet.format("%.3f", Rate.parse(rate).value());
    }

    @Override
    public String title() {
        return FamilyResults.title(survey, axis);
    }

    private int mapHeight() {
        return LINE * (ks.size() + 3);
    }

    @Override
    public int height() {
        return chart.height() + (forms.size() - 1) * mapHeight();
    }

    @Override
    protected byte[] draw(Canvas canvas) {
        chart.drawOn(canvas);
        for (int form = forms.size() - 1, top = chart.height(); form > 0; form--, top += mapHeight()) {
            drawMap(canvas, form, top);
        }
        return canvas.toBytes();
    }

    private void drawMap(Canvas canvas, int form, int top) {
        double width = (double) (RIGHT - LEFT) / rates.size();
        double marginDb = 0;
        for (FamilySurvey.Cell cell : survey.cells()) {
            double left = LEFT + width * (rates.size() - 1 - rates.indexOf(cell.rate()));
            double y = top + LINE * (2.3 + ks.indexOf(cell.k()));
            Optional<Chart.Point> gain = FamilyResults.gainOver(cell, form);
            canvas.box(gain.map(point -> colour(point.y())).orElse(0xdddddd), left, y, width - 1, LINE - 1);
            canvas.text(
                    gain.map(point -> Sheet.format("%+.2f", point.y())).orElse("none"),
                    left + width / 2,
                    y + 14,
                    0.5,
                    true);
            marginDb = Math.max(
                    marginDb, gain.map(point -> point.high() - point.y()).orElse(0.0));
        }
        canvas.text(
                Sheet.format(
                        "Gain in dB over %s, by rate and K; each within %.3f (95%%)",
                        shortened(forms.get(form), 40), marginDb),
                WIDTH / 2.0,
                top + LINE - 2,
                0.5,
                true);
        for (int rate = 0; rate < rates.size(); rate++) {
            canvas.text(label(rates.get(rate)), RIGHT - width * (rate + 0.5), top + 2 * LINE, 0.5, true);
        }
        for (int line = 0; line < ks.size(); line++) {
            canvas.text(Integer.toString(ks.get(line)), LEFT - 6, top + LINE * (2.3 + line) + 14, 1, true);
        }
    }

    private static int colour(double gainDb) {
        return Canvas.blend(
                0xffffff,
                gainDb < 0 ? BEHIND : AHEAD,
                Math.min(1, gainDb < 0 ? -gainDb / FULL_LOSS_DB : gainDb / FULL_GAIN_DB));
    }
}
