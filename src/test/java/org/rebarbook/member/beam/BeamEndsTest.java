package org.rebarbook.member.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebarbook.testing.Clauses.near;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebarbook.calc.Status;
import org.rebarbook.testing.Outcome;
import org.rebarbook.testing.Schedule;

/** Shear at the supports, anchorage in them, and bond. Unless changed, wu = 40 kN/m, d = 540 and √f'c = 5. */
class BeamEndsTest {
    private static final String SPAN = "id=B; b=300; h=600; length=6; D=20; L=10; self_weight=no; ";
    private static final String BARS = "bottom=4Ø20; top=4Ø20; stirrups=2Ø10@200; ";
    private static final String FIXED = "end_left=fixed; end_right=fixed; ";

    @ParameterizedTest
    @CsvSource({"'', 90.4, 90.4", "d, 90.4, 90.4", "face, 112, 112", "left face, 112, 90.4", "Right Face, 90.4, 112"})
    void aSpanThatHangsHasItsShearAtTheFace(String at, double left, double right) {
        Outcome beam = beam("14", BARS + "support_left=400; support_right=400; shear_at=" + at);
        near(beam.check("shear", "left").demand(), left * 1e3);
        near(beam.check("shear", "right").demand(), right * 1e3);
        assertThat(beam.notChecked().contains("no shear_at")).isEqualTo(at.isEmpty());
    }

    @Test
    void soDoesOneByTheCoefficients() {
        List<Outcome> beam = schedule("14")
                .row(SPAN + BARS + "span=1; method=coefficients; shear_at=right face")
                .row(SPAN + BARS + "span=2")
                .run();
        near(beam.get(0).number("Vu"), 1.15 * 120);
        near(beam.get(1).number("Vu"), 1.15 * 120 - 40 * 0.54);
    }

    @Test
    void aRowOfForcesSaysThatItCannotMoveItsShear() {
        assertThat(beam("14", "D=; L=; Mu_pos=100; Vu=90; shear_at=face").messages())
                .contains("shear_at apply only to loads");
    }

    @ParameterizedTest
    @CsvSource({"'', true", "face, false", "d, false"})
    void aCarrierAsksWhetherItsBeamHangs(String at, boolean asks) {
        Outcome carrier = schedule("14")
                .row(SPAN + "id=A; span=1")
                .row(SPAN + "id=A; span=2; shear_at=" + at)
                .row(SPAN + "carries=A support 3 at 3")
                .run()
                .get(2);
        assertThat(carrier.messages().contains("A takes its shear at d")).isEqualTo(asks);
    }

    @ParameterizedTest
    @CsvSource({
        "14, 4Ø20, 322, INCOMPLETE", // 0.7·0.24·420·20/5 = 282.2, and the cover
        "14, 4Ø20, 323, PASS",
        "19, 4Ø20, 313, INCOMPLETE", // 420·(25/105 + 0.6)·20^1.5/(23·5) = 273.8
        "19, 4Ø20, 314, PASS",
        "19, 2Ø20/2Ø20, 358, INCOMPLETE", // The inner hooks stand 20 + 25 short of the outer ones.
        "19, 2Ø20/2Ø20, 359, PASS",
        "19, 4Ø20, 0, PASS"
    })
    void aBuiltInEndMustHoldItsHooks(String year, String top, int width, Status status) {
        assertThat(beam(year, BARS + "end_right=fixed; top=" + top + "; support_right=" + width)
                        .status())
                .isEqualTo(status);
    }

    @Test
    void soMustOneWithForcesOrCoefficients() {
        String forces = BARS + "D=; L=; Mu_pos=60; Mu_neg=120; Vu=90; support_left=300; ";
        assertThat(beam("19", forces + "end_left=fixed").messages())
                .contains("left support: their hooks need it 313.8 mm");
        assertThat(beam("19", forces + "end_left=continuous").status()).isEqualTo(Status.PASS);
        for (String end : List.of("spandrel", "column")) {
            assertThat(schedule("19")
                            .row(SPAN + BARS + "span=1; method=coefficients; support_left=300; end_left=" + end)
                            .row(SPAN + BARS + "span=2")
                            .run())
                    .extracting(Outcome::status)
                    .containsExactly(Status.INCOMPLETE, Status.PASS);
        }
    }

    @Test
    void aDesignTakesBarsThatAnchor() {
        // The moment takes 2Ø32, which need 554 + 40, or two layers of Ø16, which need 196 + 40 + 41.
        String heavy = FIXED + "D=50; L=20; support_left=300; support_right=600";
        Outcome beam = ofTwoSizes(heavy);
        assertThat(beam.status()).isEqualTo(Status.PASS);
        assertThat(beam.text("top_left")).contains("Ø16").doesNotContain("Ø32");
        assertThat(beam.text("top_right")).isEqualTo("2Ø32");
        Outcome narrow = beam("19", FIXED + "support_left=150; support_right=150");
        assertThat(narrow.status()).isEqualTo(Status.INCOMPLETE);
        assertThat(narrow.failures()).isEmpty();
    }

    @Test
    void whenNoneAnchorTheNearestAreShownWithWhatWouldServe() {
        // 2Ø20 would do for the moment of 112, but one layer of Ø12 has the shortest hook there is: 150 + 40.
        Outcome beam = beam("19", FIXED + "support_left=150; support_right=150");
        assertThat(beam.text("top_left")).matches("\\d+Ø12");
        assertThat(beam.messages())
                .contains("need it 190 mm wide", "set end_left to pinned", "Smaller top bars were tried");
        assertThat(beam("19", BARS + FIXED + "support_left=150").messages())
                .contains("end_left to pinned")
                .doesNotContain("were tried", "end_right");
    }

    @Test
    void hooksInLayersAreCloseTogether() {
        // Two bars are 180 apart, so ψr = 1; the side cover is under 6·db, so ψo = 1.25.
        near(beam("19", BARS + "bottom=2Ø20").number("ldh_bottom"), 273.8 * 1.25);
        near(beam("19", BARS + "bottom=2Ø20/2Ø20").number("ldh_bottom"), 273.8 * 1.25 * 1.6);
    }

    @Test
    void bottomBarsMustDevelopFromAPointOfInflection() {
        // Vu = wℓ/(2√3) = 69.28 and Mn = 1256.6·420·(540 − 82.79/2) = 263.2. With cb = 30 and Ktr = 7.854, ld = 806.9.
        Outcome beam = beam("14", BARS + FIXED + "top=none");
        near(beam.capacity("bond at inflection"), 263.2e3 / 69.28 + 540);
        near(beam.demand("bond at inflection"), 420 * 20 / (1.1 * 5 * 37.854 / 20));
        assertThat(beam("14", BARS).result().checks())
                .noneMatch(check -> check.rule().name().startsWith("bond"));
    }

    @Test
    void theInflectionIsThatOfThePatternThatSagsMost() {
        // Live load on one span gives a peak of 115.2, so Vu = √(2·40·115.2) = 96. The coefficients give 1440/11.
        String bare = SPAN + BARS + "top=none; ";
        for (Outcome span :
                schedule("14").row(bare + "span=1").row(bare + "span=2").run()) {
            near(span.capacity("bond at inflection"), 263.2e3 / 96 + 540);
        }
        Outcome first = schedule("14")
                .row(bare + "span=1; method=coefficients")
                .row(bare + "span=2")
                .run()
                .get(0);
        near(first.capacity("bond at inflection"), 263.2e3 / Math.sqrt(80 * 1440 / 11.0) + 540);
    }

    @Test
    void anInflectionWithinASupportCountsToo() {
        // The cantilever's dead load hogs 12, which is spent 0.1 m from the centre. The shear there is 120 − 12/6.
        String bare = SPAN + BARS + "top=none; ";
        Outcome span = schedule("14")
                .row(bare + "span=1; support_right=400")
                .row(bare + "span=2; length=1; support_left=400; end_right=free")
                .run()
                .get(0);
        near(span.capacity("bond at inflection"), 263.2e3 / 118 + 540);
    }

    @Test
    void stoutBarsFailInAShortSpanAndAreNotDesigned() {
        // wu = 800 gives Vu = 600.4. Mn = 1608.5·420·(534 − 106.0/2) = 325.0, so ld may be 1075.
        // With cb = 66 and Ktr = 3.14, it is 420·32/(1.1·5·2.161) = 1131.
        Outcome given = beam("14", FIXED + "length=2.6; D=400; L=200; bottom=2Ø32; top=none; stirrups=2Ø10@1000");
        near(given.capacity("bond at inflection"), 1075);
        assertThat(given.failures()).contains("bond at inflection");

        String weak = FIXED + "length=2.6; D=400; L=200; fc=21; top=none; stirrups=2Ø10@260";
        assertThat(ofTwoSizes(weak + "; length=6; D=75; L=37.5").text("bottom")).isEqualTo("2Ø32");
        assertThat(ofTwoSizes(weak).text("bottom")).contains("Ø16").doesNotContain("Ø32");
    }

    @Test
    void highStrengthBarsNeedStirrupsRoundThem() {
        // Ktr = 40·157.08/(4·s) is 10 at s = 157.
        assertThat(beam("19", BARS + "fy=550; stirrups=2Ø10@160").failures()).containsExactly("bond confinement");
        assertThat(beam("19", BARS + "fy=550; stirrups=2Ø10@155").failures()).isEmpty();
        assertThat(beam("19", BARS + "fy=540").failures()).isEmpty();
        assertThat(beam("14", BARS + "fy=550").failures()).isEmpty();
        for (String blank : List.of("stirrups=", "bottom=")) {
            Outcome designed = beam("19", BARS + "fy=550; " + blank);
            assertThat(designed.status()).isEqualTo(Status.PASS);
            assertThat(designed.check("bond confinement").ok()).isTrue();
        }
    }

    @Test
    void aHookThatNeedsConfiningIsPointedOut() {
        // With ψr = 1.6 and ψo = 1.25 the hook is 547.5, and the cover makes it 587.5.
        String fixed = BARS + "end_left=fixed; support_left=";
        assertThat(beam("19", fixed + 587).messages()).contains("Hooked top bars need 547.5 mm in the left support");
        assertThat(beam("19", fixed + 588).messages()).doesNotContain("Hooked");
        String cantilever = BARS + "h=250; end_right=free; length=";
        assertThat(beam("19", cantilever + 0.58).messages()).contains("the cantilever does not have");
        assertThat(beam("19", cantilever + 0.59).messages()).doesNotContain("Hooked");
    }

    private static Outcome ofTwoSizes(String change) {
        return Schedule.of(new BeamKind(), "fc=25; fy=420; bar_sizes=16 32; stirrup_sizes=10")
                .row(SPAN + change)
                .one();
    }

    private static Outcome beam(String year, String change) {
        return schedule(year).row(SPAN + change).one();
    }

    private static Schedule schedule(String year) {
        return Schedule.of(new BeamKind(), "fc=25; fy=420; code=ACI 318-" + year);
    }
}
