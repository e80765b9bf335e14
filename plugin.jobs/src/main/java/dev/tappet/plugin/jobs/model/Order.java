package dev.tappet.plugin.jobs.model;

/**
 * A job that is ready to be sent.
 *
 * @param files a {@link Parcel}
 */
@SuppressWarnings("ArrayRecordComponent") // It is only carried, never compared.
public record Order(String queue, JobSpec spec, byte[] files) {
    public Order with(JobSpec other) {
        return new Order(queue, other, files);
    }

    /** The script's name without its ending, from which ids are made. */
    public String name() {
        String name =
                spec.layout().scriptName().replaceFirst("(?<=.)\\.[^.]*$", "").replaceAll("[^\\p{L}\\p{N}_]+", "-");
        return name.replaceFirst("^-", "_").replaceFirst("(?<=^.{40}).*", "");
    }
}
