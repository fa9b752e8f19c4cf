-- What the stream last reported of a turbine, and the time of the data behind it.
ALTER TABLE turbine ADD COLUMN streamed ${bytes};
ALTER TABLE turbine ADD COLUMN streamed_at BIGINT;
