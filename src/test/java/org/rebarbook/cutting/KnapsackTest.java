package org.rebarbook.cutting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KnapsackTest {
    @Test
    void everyLengthIsWorthTheBestOfAllItsCuts() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            int stock = random.nextInt(20, 120);
            int[] lengths = random.ints(random.nextInt(1, 8), 3, stock + 1).toArray();
            // Round prices tie, and prices near the share of the bar are what the programme gives.
            boolean round = trial % 2 == 0;
            double[] prices = IntStream.of(lengths)
                    .mapToDouble(length -> round
                            ? random.nextInt(-1, 5) / 4.0
                            : (double) length / stock * random.nextDouble(0.95, 1.05))
                    .toArray();

            Knapsack knapsack = new Knapsack(lengths, prices, stock, new Effort(Long.MAX_VALUE));

            double[] best = byEveryLastPiece(lengths, prices, stock);
            assertThat(IntStream.rangeClosed(0, stock)
                            .mapToDouble(knapsack::worth)
                            .toArray())
                    .containsExactly(best, within(1e-9));
            int[] cut = knapsack.bestCut();
            assertThat(IntStream.range(0, cut.length)
                            .map(i -> cut[i] * lengths[i])
                            .sum())
                    .isLessThanOrEqualTo(stock);
            assertThat(IntStream.range(0, cut.length)
                            .mapToDouble(i -> cut[i] * prices[i])
                            .sum())
                    .isCloseTo(best[stock], within(1e-9));
        }
    }

    private static double[] byEveryLastPiece(int[] lengths, double[] prices, int stock) {
        double[] best = new double[stock + 1];
        for (int room = 1; room <= stock; room++) {
            for (int i = 0; i < lengths.length; i++) {
                if (lengths[i] <= room) {
                    best[room] = Math.max(best[room], best[room - lengths[i]] + prices[i]);
                }
            }
        }
        return best;
    }
}
