package org.gldpc.design;

import java.util.List;
import org.gldpc.family.Family;

/**
 * The outcome of the design of a family.
 *
 * @param family the family, with its decoders if they are tuned
 * @param generations the generations searched; a spec with this limit repeats the run
 * @param evaluations the changes tried
 * @param surveys for each iteration count of the spec, on fresh noise: the listed lengths and one between each two
 * @param race how each contender did, winner first
 * @param history the progress of the search
 * @param depths the lightest words and any floor, at each listed length
 */
public record FamilyDesign(
        Family family,
        int generations,
        long evaluations,
        List<FamilySurvey> surveys,
        List<Design.Contender> race,
        List<Design.Step> history,
        List<Depth> depths) {}
