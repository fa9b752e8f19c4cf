package org.galeward.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.galeward.json.AssessmentJson;
import org.galeward.json.EvidenceJson;
import org.galeward.json.stream.TurbineAssessmentJson;
import org.galeward.plumbing.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * What of a turbine's assessment must be written at once when it changes. The rest moves a little
 * with every record of any other turbine.
 *
 * @param facts a hash of its own data, its grades, strategies and jobs, and the rules behind them
 * @param scores those of all its modes, in the order of their ids
 * @param jobs a hash of what each job is about
 */
record Gist(String facts, List<Double> scores, Set<Integer> jobs) {
  static final Gist NONE = new Gist("", List.of(), Set.of());

  private static final double SLIGHT = 0.05;

  static Gist of(TurbineAssessmentJson turbine) {
    List<@Nullable Object> facts =
        new ArrayList<>(
            Arrays.asList(
                turbine.farm(), turbine.dataAt(), turbine.ruleBase().id(), turbine.strategies()));
    List<Double> scores = new ArrayList<>();
    for (AssessmentJson mode :
        turbine.assessments().stream().sorted(comparing(AssessmentJson::id)).toList()) {
      Collections.addAll(scores, mode.severity(), mode.occurrence(), mode.detection());
      Collections.addAll(
          facts,
          mode.id(),
          mode.grade(),
          mode.strategy(),
          mode.actions(),
          mode.joinsVisit(),
          mode.noEvidence());
      EvidenceJson own = mode.evidence();
      if (own != null) {
        Collections.addAll(
            facts,
            own.stoppages(),
            own.downtimeHours(),
            own.recentStoppages(),
            own.stoppedSince(),
            own.condition(),
            own.alert(),
            own.alertSince(),
            own.residual(),
            own.lostSignals());
      }
    }
    Map<Integer, @Nullable Integer> jobs = new TreeMap<>();
    turbine
        .jobs()
        .forEach(
            job -> jobs.put(Objects.hash(job.mode(), job.message(), job.kind()), job.withinDays()));
    facts.add(jobs);
    return new Gist(Sha256.hex(facts.toString().getBytes(UTF_8)), scores, jobs.keySet());
  }

  boolean isCloseTo(Gist other) {
    return facts.equals(other.facts)
        && IntStream.range(0, scores.size())
            .allMatch(i -> Math.abs(scores.get(i) - other.scores.get(i)) < SLIGHT);
  }

  List<Integer> jobsBeyond(Gist other) {
    return jobs.stream().filter(job -> !other.jobs.contains(job)).toList();
  }

  void write(DataOutput out) throws IOException {
    StateCodec.writeText(facts, out);
    out.writeInt(scores.size());
    for (double score : scores) {
      out.writeFloat((float) score);
    }
    out.writeInt(jobs.size());
    for (int job : jobs) {
      out.writeInt(job);
    }
  }

  static Gist read(DataInputStream in) throws IOException {
    Gist gist = new Gist(StateCodec.readText(in), new ArrayList<>(), new HashSet<>());
    for (int left = in.readInt(); left > 0; left--) {
      gist.scores.add((double) in.readFloat());
    }
    for (int left = in.readInt(); left > 0; left--) {
      gist.jobs.add(in.readInt());
    }
    return gist;
  }
}
