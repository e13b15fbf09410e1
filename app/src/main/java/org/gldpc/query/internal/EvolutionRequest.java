package org.gldpc.query.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.evolution.DensityEvolution;
import org.gldpc.evolution.Ensemble;
import org.gldpc.evolution.Evolution;
import org.gldpc.evolution.Grid;
import org.gldpc.evolution.Threshold;
import org.gldpc.format.internal.ChannelFields;
import org.gldpc.format.internal.DecoderFields;
import org.gldpc.format.internal.FieldException;
import org.gldpc.input.internal.Interval;

/** A request for density evolution, of a code or of a degree distribution: at one SNR, or for its threshold. */
public record EvolutionRequest(Request request) {
    public static final List<String> EVOLVE_KEYS = keys("esN0", "ebN0", "probability");
    public static final List<String> THRESHOLD_KEYS = keys("target", "asymptotic");

    private static List<String> keys(String... own) {
        return Stream.of(
                        CodeRequest.KEYS,
                        DecoderFields.KEYS,
                        ChannelFields.KEYS,
                        List.of("step", "clip", "lambda", "rho"),
                        List.of(own))
                .flatMap(List::stream)
                .toList();
    }

    public Grid grid() {
        double step = request.options().number("step", Grid.REFERENCE.step(), Interval.STEP);
        double clip = request.options().number("clip", Grid.REFERENCE.clip(), Interval.CLIP);
        return request.options().about("step", () -> new Grid(step, clip));
    }

    public Ensemble ensemble() {
        for (String key : List.of("lambda", "rho")) {
            if (!request.options().has(key)) {
                throw new FieldException(key, "%s is missing; a degree distribution needs both lambda and rho", key);
            }
        }
        for (String key : Stream.concat(Stream.of("code", "codeBase64", "matrix"), CodeRequest.KEYS.stream())
                .toList()) {
            if (request.options().has(key)) {
                throw new FieldException(key, "lambda and rho stand in the place of a code; leave out %s", key);
            }
        }
        return request.options()
                .within(() -> Ensemble.parse(
                        request.options().text("lambda", ""), request.options().text("rho", "")));
    }

    public Timed<Threshold> threshold(Code code) {
        DecoderPlan plan = request.settle(code).decoder().orElseGet(request::described);
        return Timed.of(() -> request.wantsBestAlpha()
                ? DensityEvolution.thresholdAtBestAlpha(code, plan, request.channel(), target(), grid(plan))
                : DensityEvolution.threshold(code, plan, request.channel(), target(), grid(plan)));
    }

    public Timed<Threshold> threshold(Ensemble ensemble) {
        DecoderPlan plan = request.described();
        return Timed.of(() -> request.wantsBestAlpha()
                ? DensityEvolution.thresholdAtBestAlpha(ensemble, plan, request.channel(), target(), grid(plan))
                : DensityEvolution.threshold(ensemble, plan, request.channel(), target(), grid(plan)));
    }

    private double target() {
        return request.options().number("target", 1e-6, Interval.TARGET);
    }

    private Grid grid(DecoderPlan plan) {
        if (plan.bits() != null
                && (request.options().has("step") || request.options().has("clip"))) {
            request.notes()
                    .accept(
                            "an integer decoder is evolved on its own values, so step and clip change nothing; llrStep sets its unit");
        }
        return grid();
    }

    public Timed<Evolution> evolve(Code code, DecoderPlan plan) {
        double esN0Db = point(code.rate());
        return Timed.of(() -> DensityEvolution.evolve(code, plan, request.channel(), esN0Db, grid(plan)));
    }

    public Timed<Evolution> evolve(Ensemble ensemble, DecoderPlan plan) {
        double esN0Db = point(ensemble.rate());
        return Timed.of(() -> DensityEvolution.evolve(ensemble, plan, request.channel(), esN0Db, grid(plan)));
    }

    private double point(double rate) {
        List<Double> points = request.points(rate);
        if (points.size() > 1) {
            throw new FieldException(
                    request.axis().hasSnr() ? "esN0" : "probability",
                    "evolution runs at one %s; give a single number",
                    request.axis().hasSnr() ? "SNR" : "probability");
        }
        return points.get(0);
    }

    public ObjectNode toJson(Timed<?> answer) {
        return request.axis().toJson(answer.value()).put("seconds", answer.seconds());
    }
}
