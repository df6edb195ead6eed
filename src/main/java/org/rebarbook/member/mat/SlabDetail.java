package org.rebarbook.member.mat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.rebarbook.code.aci.Aci;
import org.rebarbook.code.aci.Development;
import org.rebarbook.detail.BarSet;
import org.rebarbook.detail.Detail;
import org.rebarbook.detail.Figure;
import org.rebarbook.detail.Hook;
import org.rebarbook.detail.LabelRow;
import org.rebarbook.detail.Point;
import org.rebarbook.detail.Run;
import org.rebarbook.detail.Shapes;
import org.rebarbook.detail.Sketch;
import org.rebarbook.detail.View;
import org.rebarbook.member.mat.SpanMats.Mat;
import org.rebarbook.member.span.Anchorage;
import org.rebarbook.member.span.End;
import org.rebarbook.member.span.Side;
import org.rebarbook.member.span.Span;
import org.rebarbook.member.span.SpanLine;
import org.rebarbook.rebar.BarSize;
import org.rebarbook.rebar.SpacedBars;
import org.rebarbook.table.SettingKeys;

/** A level one-way slab's mats as real bars, over a width of floor. */
final class SlabDetail {
    /** Bars along the span, at the height of their centres. */
    record Along(BarSet set, Run run, double y, boolean bottom) {}

    /** Bars across the span, from one place to another. */
    private record Across(List<BarSet> sets, int count, double from, double to, double y, boolean bottom) {}

    private record Stop(double x, Hook hook) {}

    private final Aci aci;
    private final Shapes shapes;
    private final List<SpanMats> spans;
    private final double width;
    private final double stockLength;
    private final SpanLine line;
    private final List<Along> along = new ArrayList<>();
    private final List<Across> across = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    SlabDetail(Aci aci, List<SpanMats> spans, List<Mat> distribution, double width) {
        this.aci = aci;
        this.spans = spans;
        this.width = width;
        shapes = new Shapes(aci.units());
        stockLength = spans.get(0).slab().span().row().settings().require(SettingKeys.STOCK_LENGTH);
        line = new SpanLine(
                spans.stream().map(span -> span.slab().span()).toList(),
                spans.stream().map(span -> span.slab().h()).toList(),
                aci.units(),
                0);
        notes.addAll(line.notes());
        for (int i = 0; i < spans.size(); i++) {
            bottom(i, distribution.get(i).bars);
        }
        for (int i = 0; i < spans.size(); i++) {
            if (i == 0
                    || !spans.get(i)
                            .topLeft()
                            .mat()
                            .bars
                            .equals(spans.get(i - 1).topRight().mat().bars)) {
                top(i, Side.LEFT, distribution.get(i).bars);
            }
            top(i, Side.RIGHT, distribution.get(i).bars);
        }
    }

    private double cover(int span) {
        return spans.get(span).slab().materials().cover();
    }

    /**
     * Bottom bars go to the far side of an end support, and 150 mm (6 in) past the centre of an inner one. For its
     * structural integrity 318-19 (7.7.7) has them lapped in Class B there, or else anchored for fy at the face. Every
     * edition needs as much where they are still in tension.
     */
    private Stop bottomStop(int span, Side side) {
        int outward = SpanLine.outward(side);
        double centre = line.centre(span, side);
        double room = outward * (line.soffitEnd(span, side) - centre) - cover(span);
        double usual = line.isOuter(span, side) ? room : Math.min(room, aci.length(150, 6));
        boolean works = worksAtItsEnd(span, side, usual);
        if (!(aci.is19() || works) || line.spans().get(span).end(side) == End.FREE) {
            return new Stop(centre + outward * usual, Hook.NONE);
        }
        double needed = anchoredLength(span, side);
        if (needed <= room) {
            return new Stop(centre + outward * Math.max(usual, needed), Hook.NONE);
        }
        BarSize size = spans.get(span).bottom().mat().bars.size();
        Hook hook = shapes.hookWithin(size, line.depths().get(span) - 2 * cover(span));
        double embedded = room + line.spans().get(span).support(side) / 2;
        if (hook == Hook.NONE || embedded < bottomAnchorage(span).hooked()) {
            notes.add("Bottom bars of " + size + " cannot develop in a support, even hooked: anchor "
                    + (works
                            ? "them otherwise, because the slab can sag there."
                            : "a quarter of them otherwise, for structural integrity."));
        }
        return new Stop(centre + outward * room, hook);
    }

    /** Whether bars that stop there would end too near where they are needed. */
    private boolean worksAtItsEnd(int span, Side side, double pastCentre) {
        SpanMats mats = spans.get(span);
        SpacedBars bars = mats.bottom().mat().bars;
        double extension = Development.extension(
                mats.slab().strip().depth(bars), bars.size().diameter());
        return line.spans().get(span).end(side) != End.PINNED
                && mats.effects().sagsWithin(side, Math.max(0, extension - pastCentre));
    }

    /** Past the support's centre: half a lap where the next span's bars lie level with these, and else what develops them. */
    private double anchoredLength(int span, Side side) {
        int next = span + SpanLine.outward(side);
        double own = bottomAnchorage(span).straight();
        boolean lapped = !line.isOuter(span, side)
                && line.depths().get(next).equals(line.depths().get(span))
                && !spans.get(next).bottom().mat().bars.isNone();
        return lapped
                ? Development.tensionLap(
                                        aci, Math.max(own, bottomAnchorage(next).straight()))
                                / 2
                        + shapes.step()
                : own - line.spans().get(span).support(side) / 2;
    }

    private Anchorage bottomAnchorage(int span) {
        return spans.get(span).anchorage(aci, spans.get(span).bottom().mat().bars, false);
    }

    private void bottom(int span, SpacedBars distribution) {
        SpacedBars bars = spans.get(span).bottom().mat().bars;
        double h = line.depths().get(span);
        String suffix = spans.size() == 1 ? "" : ", span " + (span + 1);
        if (!bars.isNone()) {
            Stop start = bottomStop(span, Side.LEFT);
            Stop end = bottomStop(span, Side.RIGHT);
            lay(
                    "bottom" + suffix,
                    span,
                    bars,
                    new Run(bars.size(), start.x, end.x, start.hook, end.hook),
                    cover(span) + bars.size().diameter() / 2 - h,
                    true);
        }
        // A span with no bottom bars has its distribution bars under the top ones.
        if (!bars.isNone()
                || (spans.get(span).topLeft().mat().bars.isNone()
                        && spans.get(span).topRight().mat().bars.isNone())) {
            double y =
                    cover(span) + bars.size().diameter() + distribution.size().diameter() / 2 - h;
            double edge = cover(span) + distribution.size().diameter();
            cross(
                    "distribution" + suffix,
                    span,
                    distribution,
                    line.face(span, Side.LEFT) + edge,
                    line.face(span, Side.RIGHT) - edge,
                    y,
                    true);
        }
    }

    /** The top bars over the support at that side of the span, with those beyond it when they are the same. */
    private void top(int span, Side side, SpacedBars distribution) {
        SpacedBars bars = spans.get(span).top(side).mat().bars;
        if (bars.isNone()) {
            return;
        }
        int outward = SpanLine.outward(side);
        double inner = line.face(span, side) - outward * lappedReach(span, side);
        double outer = line.end(side);
        if (!line.isOuter(span, side)) {
            boolean shared =
                    spans.get(span + outward).top(side.other()).mat().bars.equals(bars);
            outer = shared
                    ? line.face(span + outward, side.other()) + outward * lappedReach(span + outward, side.other())
                    : line.centre(span, side)
                            + outward
                                    * Development.tensionLap(
                                            aci,
                                            spans.get(span)
                                                    .anchorage(aci, bars, true)
                                                    .straight());
        }
        double from = Math.max(Math.min(inner, outer), line.end(Side.LEFT) + cover(span));
        double to = Math.min(Math.max(inner, outer), line.end(Side.RIGHT) - cover(span));
        String role = "top, support " + (span + side.pick(1, 2));
        Run run = new Run(bars.size(), from, to, hook(span, bars, from, Side.LEFT), hook(span, bars, to, Side.RIGHT));
        lay(role, span, bars, run, -cover(span) - bars.size().diameter() / 2, false);
        double inset = 2 * bars.size().diameter() + distribution.size().diameter();
        cross(
                role + ", across",
                span,
                distribution,
                from + inset,
                to - inset,
                -cover(span) - bars.size().diameter() - distribution.size().diameter() / 2,
                false);
    }

    private double reach(int index, Side side) {
        return reach(aci, spans.get(index), side, notes::add);
    }

    /** Where a span hogs throughout, the bars of one support go on over the other. */
    static double reach(Aci aci, SpanMats span, Side side, Consumer<String> notes) {
        Span geometry = span.slab().span();
        SpacedBars bars = span.top(side).mat().bars;
        Anchorage anchorage = span.anchorage(aci, bars, true);
        double reach = Math.max(geometry.clear() / 4, anchorage.straight());
        if (span.top(side).mu() > 0) {
            anchorage.shortfall(geometry, side, aci.units()).ifPresent(notes);
            reach = SpanLine.rounded(
                    aci.units(),
                    anchorage.reach(
                            aci.trace(),
                            geometry,
                            span.effects(),
                            side,
                            span.slab().strip().depth(bars)));
        }
        return reach < geometry.clear()
                ? reach
                : geometry.clear() + Math.max(geometry.support(side.other()), anchorage.straight());
    }

    /** Top bars that meet while the span still hogs are lapped, each going half of the extra way. */
    private double lappedReach(int index, Side side) {
        SpanMats span = spans.get(index);
        double clear = span.slab().span().clear();
        double own = reach(index, side);
        double hogging = 0;
        double longest = 0;
        for (Side end : Side.values()) {
            if (span.top(end).mu() == 0) {
                return own;
            }
            hogging += span.effects().hoggingLength(end);
            longest = Math.max(
                    longest, span.anchorage(aci, span.top(end).mat().bars, true).straight());
        }
        double overlap = own + reach(index, side.other()) - clear;
        double lacking = Development.tensionLap(aci, longest) + 2 * shapes.step() - overlap;
        return hogging < clear ? own : own + Math.max(0, lacking / 2);
    }

    private Hook hook(int span, SpacedBars bars, double x, Side side) {
        if (Math.abs(x - line.end(side)) > cover(span) + 1) {
            return Hook.NONE;
        }
        Hook hook = shapes.hookWithin(bars.size(), line.depthAt(x) - 2 * cover(span));
        if (hook == Hook.NONE
                && line.spans().get(side.pick(0, spans.size() - 1)).end(side) != End.FREE) {
            notes.add("No hook on " + bars.size() + " fits the slab: turn the top bars down into the support.");
        }
        return hook;
    }

    private void lay(String role, int span, SpacedBars bars, Run whole, double y, boolean bottom) {
        double lap = Development.tensionLap(
                aci, spans.get(span).anchorage(aci, bars, !bottom).straight());
        int count = BarSet.across(width - 2 * cover(span) - bars.size().diameter(), bars.spacing());
        for (Run run : whole.lapped(shapes, stockLength, lap, bottom ? line.nearSupports(span) : line.midspans())) {
            along.add(new Along(
                    new BarSet(
                            role,
                            run.shape(shapes),
                            count,
                            bars.spacing(),
                            spans.get(span).slab().materials().specifiedFy()),
                    run,
                    y,
                    bottom));
        }
    }

    private void cross(String role, int span, SpacedBars bars, double from, double to, double y, boolean bottom) {
        double lap = Development.tensionLap(
                aci, spans.get(span).anchorage(aci, bars, !bottom).straight());
        int count = BarSet.across(to - from, bars.spacing());
        List<BarSet> sets = Run.straight(bars.size(), cover(span), width - cover(span))
                .lapped(shapes, stockLength, lap, List.of())
                .stream()
                .map(run -> new BarSet(
                        role,
                        run.shape(shapes),
                        count,
                        bars.spacing(),
                        spans.get(span).slab().materials().specifiedFy()))
                .toList();
        across.add(new Across(sets, count, from, to, y, bottom));
    }

    Detail.Scheduled scheduled() {
        List<BarSet> bars = new ArrayList<>(along.stream().map(Along::set).toList());
        across.forEach(mat -> bars.addAll(mat.sets));
        double concrete = spans.stream()
                .mapToDouble(
                        span -> width * span.slab().h() * span.slab().span().length())
                .sum();
        return new Detail.Scheduled(
                bars, concrete, List.of(), notes.stream().distinct().toList(), () -> List.of(section()));
    }

    private View section() {
        Sketch sketch = new Sketch(
                "Section along the span",
                25,
                spans.stream()
                        .mapToDouble(span -> span.slab().materials().cover())
                        .min()
                        .orElseThrow());
        LabelRow above = new LabelRow();
        LabelRow below = new LabelRow();
        for (Along bars : along) {
            sketch.add(new Figure.Bar(bars.set, bars.run.path(shapes, bars.y, bars.bottom)));
            (bars.bottom ? below : above)
                    .add(bars.set, new Point(0.75 * bars.run.from() + 0.25 * bars.run.to(), bars.y));
        }
        for (Across mat : across) {
            double pitch = (mat.to - mat.from) / Math.max(1, mat.count - 1);
            for (int i = 0; i < mat.count; i++) {
                sketch.add(new Figure.BarEnd(mat.sets.get(0), new Point(mat.from + i * pitch, mat.y)));
            }
            mat.sets.forEach(set -> (mat.bottom ? below : above)
                    .add(set, new Point(mat.from + Math.floor(0.65 * mat.count) * pitch, mat.y)));
        }
        int lines = above.write(sketch, 0, true);
        along.stream()
                .filter(bars -> !bars.bottom)
                .forEach(bars -> line.dimensionCutOffs(sketch, bars.run.from(), bars.run.to(), lines));
        line.draw(sketch, below.write(sketch, -line.deepest() - sketch.line() / 2, false));
        return sketch.view();
    }
}
