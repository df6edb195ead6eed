package org.rebarbook.cutting;

import java.util.Arrays;

/**
 * The most that each length of bar is worth when cut into pieces with these prices, by Gilmore and Gomory's ordered
 * step-off: a cut is only extended by pieces that pay as well for their length as any in it, so each is tried once.
 */
final class Knapsack {
    private static final int WASTE = -1;

    private final int[] lengths;
    private final int[] byYield;
    private final double[] worth;

    /** The place in {@link #byYield} of the piece that ends the best cut of each length. */
    private final int[] last;

    Knapsack(int[] lengths, double[] prices, int stock, Effort effort) {
        this.lengths = lengths;
        byYield = byYield(lengths, prices);
        worth = new double[stock + 1];
        last = new int[stock + 1];
        last[0] = byYield.length - 1;
        for (int used = 0; used <= stock; used++) {
            if (used > 0 && worth[used] <= worth[used - 1]) {
                worth[used] = worth[used - 1];
                last[used] = WASTE;
            } else {
                extend(used, prices);
                effort.spend(last[used]);
            }
        }
        effort.spend(stock);
    }

    private void extend(int used, double[] prices) {
        for (int place = last[used]; place >= 0; place--) {
            int piece = byYield[place];
            int total = used + lengths[piece];
            double with = worth[used] + prices[piece];
            if (total < worth.length && (with > worth[total] || (with == worth[total] && place < last[total]))) {
                worth[total] = with;
                last[total] = place;
            }
        }
    }

    /** The pieces that have a price, best first. Any order gives the same worth, so a float's precision will do. */
    private static int[] byYield(int[] lengths, double[] prices) {
        long[] keys = new long[lengths.length];
        int count = 0;
        for (int i = 0; i < lengths.length; i++) {
            if (prices[i] > 0) {
                keys[count++] = (long) Float.floatToIntBits((float) (lengths[i] / prices[i])) << Integer.SIZE | i;
            }
        }
        Arrays.sort(keys, 0, count);
        int[] pieces = new int[count];
        Arrays.setAll(pieces, place -> (int) keys[place]);
        return pieces;
    }

    /** Pieces are never worth more, by this measure, than the length that they are cut from. */
    double worth(int length) {
        return worth[length];
    }

    /** How many of each piece the best cut of a whole bar has. */
    int[] bestCut() {
        int[] counts = new int[lengths.length];
        for (int room = worth.length - 1; room > 0; ) {
            if (last[room] == WASTE) {
                room--;
            } else {
                counts[byYield[last[room]]]++;
                room -= lengths[byYield[last[room]]];
            }
        }
        return counts;
    }
}
