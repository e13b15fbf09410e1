package org.gldpc.cli.codes.internal;

import java.util.concurrent.CancellationException;
import org.gldpc.cli.flags.internal.DecoderFlags;
import org.gldpc.cli.internal.Action;
import org.gldpc.cli.internal.ClusterFlag;
import org.gldpc.cli.internal.OneCode;
import org.gldpc.cli.internal.Progress;
import org.gldpc.code.Code;
import org.gldpc.code.InvalidInputException;
import org.gldpc.floors.FloorLifter;
import org.gldpc.parallel.Workers;
import org.gldpc.query.internal.CodeChanges;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** `gldpc lift`. */
@Command(
        name = "lift",
        description =
                "Lift a protograph to a quasi-cyclic code with few harmful cycles, or lower a lifted code's floor.",
        footer = {
            "  gldpc lift ar4ja:1/2 --lifting 512 --out ar4ja.json",
            "  gldpc lift wimax:576,288 --iterations 20 --floor-at 2 --out better.json"
        })
public final class LiftCommand extends Action {
    @Mixin
    OneCode code;

    @Option(
            names = "--floor-at",
            paramLabel = "DB",
            description =
                    "Change the shifts that carry the sets on which the decoder fails at this Es/N0. Ctrl-C keeps the changes.")
    @Nullable
    Double floorAt;

    @Option(
            names = "--sweeps",
            paramLabel = "S",
            description = "With --floor-at, how often to go over the edges (default: 4).")
    int sweeps = 4;

    @Mixin
    DecoderFlags decoder;

    @Mixin
    OutputFlags output;

    @Mixin
    ClusterFlag cluster;

    @Override
    public void act() {
        CodeChanges changes = codeRequest().changes();
        Double esN0Db = floorAt;
        if (changes.lifting() == 0 && esN0Db == null) {
            throw new InvalidInputException("give the lifting size, as in --lifting 128");
        }
        if (esN0Db == null && (request().namesDecoder() || request().options().has("sweeps"))) {
            throw new InvalidInputException(
                    "a decoder and --sweeps are for --floor-at; give that too, or leave them out");
        }
        output.check();
        Code read = changes.punctured(code.asRead(this));
        Code lifted = changes.lifting() == 0 ? read : changes.lifted(read);
        if (esN0Db == null) {
            output.write(changes.viewed(lifted), this);
            return;
        }
        try (Workers workers = cluster.open(this)) {
            Code viewed = changes.viewed(lifted);
            if (viewed.isLifted() && viewed.lifting() == 1) {
                throw new InvalidInputException(
                        "%s has no circulants, so there are no shifts to change; give it as a matrix of shifts",
                        viewed);
            }
            FloorLifter lifter = new FloorLifter(viewed, request().plan(viewed), esN0Db, code.seed, workers);
            try (Progress progress = progress()) {
                lifter.run(sweeps, (share, activity) -> progress.bar("lifting", share, activity));
            } catch (CancellationException interrupted) {
                Thread.interrupted();
                output.write(lifter.soFar(), this);
                throw interrupted;
            }
            output.write(lifter.soFar(), this);
        }
    }
}
