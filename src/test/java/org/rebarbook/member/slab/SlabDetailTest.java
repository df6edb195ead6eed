package org.rebarbook.member.slab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rebarbook.calc.Check;
import org.rebarbook.detail.BarSet;
import org.rebarbook.detail.Detail;
import org.rebarbook.mechanics.ContinuousBeam;
import org.rebarbook.mechanics.ContinuousBeam.Restraint;
import org.rebarbook.member.rib.RibKind;
import org.rebarbook.rebar.Notation;
import org.rebarbook.rebar.SpacedBars;
import org.rebarbook.testing.Details;
import org.rebarbook.testing.Elevation;
import org.rebarbook.testing.Outcome;
import org.rebarbook.testing.Schedule;
import org.rebarbook.units.UnitSystem;

class SlabDetailTest {
    private static final String SLAB =
            "id=S; h=200; length=4; support_left=300; support_right=300; D=2; L=3; bottom=Ø12@200; distribution=Ø10@200; ";

    private static Outcome slab(String row) {
        return Schedule.of(new SlabKind(), "fc=25; fy=420; code=ACI 318-14")
                .row(row)
                .one();
    }

    private static List<Outcome> threeSpans(String code, double middle) {
        Schedule schedule = Schedule.of(new SlabKind(), "fc=25; fy=420; code=" + code);
        for (int span = 1; span <= 3; span++) {
            schedule.row(SLAB + "h=180; top=Ø12@200; floor_width=5; span=" + span + "; length="
                    + (span == 2 ? middle : 4.5));
        }
        return schedule.run();
    }

    private static double length(List<Outcome> spans, String role) {
        return Details.sound(spans.get(0), 12_000).bars().stream()
                .filter(set -> set.role().equals(role))
                .findFirst()
                .orElseThrow()
                .shape()
                .length();
    }

    @Test
    void bottomBarsAreLappedAndAnchoredFrom2019() {
        // ld = 420 × 0.8 × 12/(1.1 × √25 × 26/12) = 338, and a lap is 440.
        assertThat(length(threeSpans("ACI 318-14", 4), "bottom, span 2")).isEqualTo(4300);
        assertThat(length(threeSpans("ACI 318-19", 4), "bottom, span 2")).isBetween(4440.0, 4475.0);
        // 280 mm of an end support cannot develop them straight.
        assertThat(length(threeSpans("ACI 318-19", 4), "bottom, span 1")).isGreaterThan(4500 + 130 + 220 + 50);
    }

    @Test
    void inEveryEditionTheyAreLappedOverASupportThatSags() {
        // By three moments, spans of 2.5, 2.5 and 6 m put +0.07w on the second support and −3.42w on the third.
        Schedule schedule = Schedule.of(new SlabKind(), "fc=25; fy=420; code=ACI 318-14");
        for (int span = 1; span <= 3; span++) {
            schedule.row(SLAB + "h=260; bottom=Ø12@150; distribution=; floor_width=5; span=" + span + "; length="
                    + (span == 3 ? 6 : 2.5));
        }
        List<Outcome> spans = schedule.run();

        // Half a lap of 440 takes the place of the usual 150.
        assertThat(length(spans, "bottom, span 1")).isBetween(130 + 2500 + 220.0, 130 + 2500 + 235.0);
        assertThat(length(spans, "bottom, span 2")).isBetween(220 + 2500 + 150.0, 235 + 2500 + 150.0);
    }

    @Test
    void topBarsLapInASpanThatHogsThroughout() {
        List<Outcome> spans = threeSpans("ACI 318-19", 2.5);
        double bar = length(spans, "top, support 2");
        double intoTheMiddle = bar - 1000 * spans.get(0).number("reach_right") - 300;
        // By symmetry, against a clear span of 2200 and a lap of 440.
        assertThat(2 * intoTheMiddle - 2200).isBetween(440.0, 500.0);
    }

    @Test
    void barsAreCountedOverTheFloorsWidth() {
        List<BarSet> bars = Details.sound(slab(SLAB + "floor_width=5"), 12_000).bars();
        // 4948/200 → 25 gaps, 4300 − 40 long; 3640/200 → 19 gaps, 5000 − 40 long
        assertThat(bars)
                .extracting(set -> set.count() + " × " + set.shape().length())
                .containsExactly("26 × 4260.0", "20 × 4960.0");
        assertThat(slab(SLAB).result().detail()).isEqualTo(new Detail.Unscheduled("it has no floor_width"));
    }

    @Test
    void ribsAreCountedAndGetTheirMesh() {
        String span =
                "id=R; b=140; h=360; hf=80; rib_spacing=640; block_weight=3; length=5.5; D=4; L=5; floor_width=13; support_left=400; support_right=400; span=";
        Outcome ribs = Schedule.of(new RibKind(), "fc=24; fy=420")
                .row(span + 1)
                .row(span + 2)
                .run()
                .get(0);
        Detail.Scheduled detail = Details.sound(ribs, 12_000);
        assertThat(detail.bars().get(0).count() % 21).isZero();
        assertThat(detail.bars())
                .filteredOn(set -> set.role().equals("mesh across, span 1"))
                .hasSize(2);
        assertThat(detail.concrete()).isEqualTo(11_000.0 * (21 * 140 * 280 + 13_000 * 80));
    }

    @Test
    void theScheduledMatsResistTheEnvelopeAtEveryStation() {
        Random random = new Random(9);
        for (int trial = 0; trial < 30; trial++) {
            int count = 1 + random.nextInt(3);
            Restraint left = List.of(Restraint.PINNED, Restraint.FIXED, count > 1 ? Restraint.FREE : Restraint.PINNED)
                    .get(random.nextInt(3));
            Schedule schedule = Schedule.of(new SlabKind(), "fc=30; fy=420");
            List<ContinuousBeam.Bay> bays = new ArrayList<>();
            List<Double> dead = new ArrayList<>();
            List<Double> live = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                boolean tip = i == 0 && left == Restraint.FREE;
                bays.add(new ContinuousBeam.Bay(tip ? 1800 : 2000 + 100 * random.nextInt(30), 1));
                dead.add(7.0 + random.nextInt(4));
                live.add(2.0 + random.nextInt(8));
                schedule.row("id=S; h=250; floor_width=1; self_weight=no; support_right=400; span=" + (i + 1)
                        + "; length=" + bays.get(i).length() + " mm; D=" + dead.get(i) + "; L=" + live.get(i)
                        + (tip ? "" : "; support_left=400") + (i == 0 ? "; end_left=" + left : ""));
            }
            List<Outcome> spans = schedule.run();
            Elevation elevation = new Elevation(
                    Details.sound(spans.get(0), 12_000).views().get().get(0));
            ContinuousBeam beam = new ContinuousBeam(bays, left, Restraint.PINNED);
            double origin = 0;
            for (int i = 0; i < count; i++) {
                for (double x = 200; x <= bays.get(i).length() - 200; x += 100) {
                    double[] moments = Elevation.envelope(beam, dead, live, i, x);
                    boolean growsRight = Elevation.envelope(beam, dead, live, i, x + 1)[0] < moments[0];
                    resists(trial, elevation, spans.get(i), "bottom", origin + x, moments[1]);
                    resists(
                            trial,
                            elevation,
                            spans.get(i),
                            growsRight ? "top_right" : "top_left",
                            origin + x,
                            -moments[0]);
                }
                origin += bays.get(i).length();
            }
        }
    }

    private static void resists(int trial, Elevation elevation, Outcome span, String key, double x, double moment) {
        if (moment < 1) {
            return;
        }
        Check flexure = span.result().checks().stream()
                .filter(check -> check.label().equals("flexure (" + key + ")"))
                .findFirst()
                .orElseThrow();
        SpacedBars mat = Notation.spaced(span.text(key), UnitSystem.SI).orElseThrow();
        // ld = 420 × 0.8 × db/(1.1 × √30 × cb/db), with cb = 20 + db/2
        double area = elevation.developedArea(key.startsWith("top") ? "top" : "bottom", x, set -> {
            double db = set.shape().size().diameter();
            return Math.max(300, 420 * (db < 20 ? 0.8 : 1) * db / (1.1 * Math.sqrt(30) * Math.min(2.5, 20 / db + 0.5)));
        });
        Elevation.assertResists(
                "trial " + trial + " " + key + " at " + x,
                moment,
                area,
                1000 * mat.areaPerLength(),
                flexure.capacity());
    }
}
