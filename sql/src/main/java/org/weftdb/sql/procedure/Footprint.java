package org.weftdb.sql.procedure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Program;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.CatalogRead;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.table.StoredIndex;

/** What a routine's steps, or one statement, read and write: variables, and keys. Immutable. */
public final class Footprint {
  /**
   * One plan of a step, and the keys that it may touch, as far as they follow from the arguments.
   */
  record Part(int step, @Nullable Fragment fragment, Plan plan, List<Reach> reaches) {}

  final List<Part> parts = new ArrayList<>();

  private final List<Program.Instruction> instructions = new ArrayList<>();
  private final CatalogRead[] dependencies;
  private boolean opaque;

  /** Makes that of a statement, which is one instruction that sets variable zero. */
  public Footprint(Plan plan, Host host) {
    KeyAnalysis reaches = new KeyAnalysis(plan, host);
    opaque = reaches.defers;
    List<Reach> foreseen =
        reaches.found.stream()
            .map(
                reach ->
                    reach.foreseen(
                        field -> KnownVariables.follows(field, index -> true),
                        field -> KnownVariables.UNKNOWN))
            .toList();
    parts.add(new Part(0, null, plan, foreseen));
    BitSet outputs = BitSet.valueOf(new long[] {1});
    instructions.add(new Program.Instruction(new BitSet(), outputs, false, reaches.isVolatile, 0));
    this.dependencies = new CatalogRead[0];
  }

  private Footprint(Routine routine, Host host) {
    List<CatalogRead> read = new ArrayList<>();
    List<CatalogRead> outer = host.catalog().recordInto(read);
    try {
      @Nullable Object[] shapes = routine.newVariables();
      for (int index = 0; index < routine.steps.size(); index++) {
        add(routine, index, shapes, host);
      }
    } finally {
      host.catalog().recordInto(outer);
    }
    foresee(new KnownVariables(routine));
    Map<CatalogKey, CatalogRead> distinct = new LinkedHashMap<>();
    parts.forEach(part -> read.addAll(Arrays.asList(part.plan.reads())));
    read.forEach(dependency -> distinct.put(dependency.key(), dependency));
    this.dependencies = distinct.values().toArray(new CatalogRead[0]);
  }

  /** Returns that of a routine, having planned all its SQL, or throws what planning does. */
  public static Footprint of(Routine routine, Host host) {
    Footprint known = routine.footprint;
    if (known == null || !known.isCurrent(host)) {
      known = new Footprint(routine, host);
      routine.footprint = known;
    }
    return known;
  }

  /** Whether something may be touched that it cannot name. */
  public boolean isOpaque() {
    return opaque;
  }

  /** Whether it is that of a statement's plan. */
  @SuppressWarnings("ReferenceEquality") // Equal plans are never made twice.
  public boolean isOf(Plan plan) {
    return parts.get(0).plan == plan;
  }

  /** Returns what is known of each step. */
  public List<Program.Instruction> instructions() {
    return instructions;
  }

  /** Returns the claims of a statement that runs in {@code frame}. */
  public List<Program.Claim> claims(Frame frame) {
    List<Program.Claim> claims = new ArrayList<>();
    for (Reach reach : parts.get(0).reaches) {
      reach.claim(0, frame, Frame.NULLS, claims);
    }
    return claims;
  }

  /** Returns the claims of a call whose variables start as {@code values}. */
  public List<Program.Claim> claims(Host host, @Nullable Object[] values) {
    List<Program.Claim> claims = new ArrayList<>();
    for (Part part : parts) {
      if (!part.reaches.isEmpty()) {
        Frame frame = Objects.requireNonNull(part.fragment).frame(part.plan, host, values);
        for (Reach reach : part.reaches) {
          reach.claim(part.step, frame, values, claims);
        }
      }
    }
    return claims;
  }

  private boolean isCurrent(Host host) {
    for (Part part : parts) {
      if (!part.reaches.isEmpty()
          && (part.plan.isOutgrown() || !Objects.requireNonNull(part.fragment).had(part.plan))) {
        return false;
      }
    }
    return host.catalog().isCurrent(dependencies);
  }

  private void add(Routine routine, int index, @Nullable Object[] shapes, Host host) {
    Step step = routine.steps.get(index);
    opaque |= step.opaque;
    boolean draws = false;
    for (Fragment fragment : step.fragments) {
      Plan plan = fragment.plan(host, shapes);
      KeyAnalysis reaches = new KeyAnalysis(plan, host);
      draws |= reaches.isVolatile;
      opaque |= reaches.defers;
      parts.add(new Part(index, fragment, plan, reaches.found));
      if (step.shapes != null && step.shapes.shape() == null && fragment == step.fragments.get(0)) {
        shapes[step.shapes.slot()] = new RowValue(plan.columns(), Frame.NULLS);
      }
    }
    int lastChance = index;
    for (int later = index; later < routine.steps.size(); later++) {
      Step.Label target = routine.steps.get(later).target;
      lastChance = target != null && target.index <= lastChance ? later : lastChance;
    }
    instructions.add(
        new Program.Instruction(step.inputs, step.outputs, step.target != null, draws, lastChance));
  }

  /**
   * Cuts each reach down to what is known from the start. An array's elements are claimed one by
   * one only in the tables that the routine writes, where it would otherwise be in its own way.
   */
  private void foresee(KnownVariables foresight) {
    Set<StoredIndex> written = new HashSet<>();
    for (Part part : parts) {
      part.reaches.stream()
          .filter(reach -> reach.writes() != 0 && reach.index().isPrimary())
          .forEach(reach -> written.add(reach.index()));
    }
    for (Part part : parts) {
      Fragment fragment = Objects.requireNonNull(part.fragment);
      part.reaches.replaceAll(
          reach ->
              reach.foreseen(
                  field -> foresight.knows(fragment, field),
                  field ->
                      written.contains(reach.index())
                          ? foresight.arrayOf(fragment, field)
                          : KnownVariables.UNKNOWN));
    }
  }
}
