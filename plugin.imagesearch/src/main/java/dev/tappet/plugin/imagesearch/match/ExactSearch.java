package dev.tappet.plugin.imagesearch.match;

import dev.tappet.api.picture.Bitmap;
import java.util.Arrays;

/** Finds where every pixel of a template is within a tolerance. It keeps buffers, so it is for one thread. */
public final class ExactSearch {
    /** With fewer pixels than this to look at, a search is over before another thread has woken. */
    private static final int WORTH_SHARING = 2_500_000;

    private final Scanner[] scanners = new Scanner[Bands.WORKERS];
    private final Runnable checkStopped;
    private final int worthSharing;

    public ExactSearch(Runnable checkStopped) {
        this(checkStopped, WORTH_SHARING);
    }

    ExactSearch(Runnable checkStopped, int worthSharing) {
        this.checkStopped = checkStopped;
        this.worthSharing = worthSharing;
        Arrays.setAll(scanners, worker -> new Scanner());
    }

    /** The top left corners, as indexes into the frame, in reading order. */
    public int[] find(Bitmap frame, Template template, int tolerance, boolean firstOnly, Kernel kernel) {
        if (!template.canBeFoundIn(frame)) {
            return new int[0];
        }
        Scanner.Job job = new Scanner.Job(frame, template, tolerance, firstOnly, kernel);
        Landmarks.Plan plan = template.landmarks().plan(frame, tolerance, scanners[0].probes);
        for (Scanner scanner : scanners) {
            scanner.prepare(job, plan);
        }
        Bands.run(
                frame.height() - template.height + 1,
                frame.size() * plan.work >= worthSharing,
                checkStopped,
                (worker, top, bottom) -> scanners[worker].scan(job, plan.streak, top, bottom));
        int[] positions = new int[0];
        for (Scanner scanner : scanners) {
            int before = positions.length;
            positions = Arrays.copyOf(positions, before + scanner.foundCount);
            System.arraycopy(scanner.found, 0, positions, before, scanner.foundCount);
        }
        Arrays.sort(positions);
        return firstOnly && positions.length > 1 ? Arrays.copyOf(positions, 1) : positions;
    }
}
