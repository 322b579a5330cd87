package io.github.rangereducer.processor.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Checks a folder of scripts. It reads only the folder, and knows nothing of the design that the scripts came from. */
public final class Check {
    private final List<Claim> claims;
    private final Map<String, Script> scripts = new TreeMap<>();
    private final Map<String, Citations> citations = new HashMap<>();
    private final Map<String, Set<String>> cited = new HashMap<>();
    private final Map<String, String> faults = new TreeMap<>();

    /** Hears of each script that ends. */
    public interface Progress {
        void at(int done, int total);
    }

    /** Reads all the scripts that the index rests on. It fails if any holds a construct that we do not print. */
    public Check(Path folder) throws IOException {
        claims = Index.read(folder);
        Deque<String> unread = new ArrayDeque<>();
        claims.forEach(claim -> unread.addAll(claim.scripts()));
        while (!unread.isEmpty()) {
            unread.addAll(load(folder, unread.pop()));
        }
        for (String name : scripts.keySet()) {
            if (Folder.withCited(cited.getOrDefault(name, Set.of()), cited).contains(name)) {
                faults.put(name, "it rests on itself");
            }
            misuse(citationsOf(name)).ifPresent(why -> faults.putIfAbsent(name, why));
        }
        for (Claim claim : claims) {
            rowLeftOut(claim).ifPresent(why -> faults.putIfAbsent(TableScript.NAME, why));
        }
    }

    /**
     * Sollya shows that the rows cover every input. So each series of a claim's scripts, whose names differ only in the
     * row, needs one for each row in the claim's range.
     */
    private Optional<String> rowLeftOut(Claim claim) {
        Set<String> needed = Folder.withCited(claim.scripts(), cited);
        Script table = scripts.get(TableScript.NAME);
        if (table == null || !scripts.keySet().containsAll(needed)) {
            return Optional.empty();
        }
        Map<String, Set<String>> series = new TreeMap<>();
        for (String name : needed) {
            for (String row : citationsOf(name).rows()) {
                series.computeIfAbsent(name.replace(row, "*"), unused -> new TreeSet<>())
                        .add(row);
            }
        }
        for (String row : TableScript.rowsFrom(table, claim.leastExponent())) {
            for (Map.Entry<String, Set<String>> covered : series.entrySet()) {
                if (!covered.getValue().contains(row)) {
                    return Optional.of(claim.name() + " has no " + covered.getKey() + " about " + row);
                }
            }
        }
        return Optional.empty();
    }

    /**
     * A script that serves another, or uses one of its results, must prove all of that one's premises. A result must also
     * mean the same in both, and be about the same constants. A step that it takes as exact needs a goal, in it or in one of
     * those. Only a script with premises leaves that to the scripts of each entry.
     */
    private Optional<String> misuse(Citations user) {
        Set<String> sources = new TreeSet<>();
        user.hypotheses().stream()
                .filter(hypothesis -> hypothesis.kind() == Citations.Kind.RESULT)
                .forEach(hypothesis -> sources.add(hypothesis.source()));
        Set<String> used = new TreeSet<>(user.served());
        used.addAll(sources);
        used.retainAll(citations.keySet());
        Set<String> unshown = new TreeSet<>(user.premises().isEmpty() ? user.takenAsExact() : Set.of());
        unshown.removeAll(user.shownExact());
        for (String name : used) {
            Citations other = citationsOf(name);
            if (sources.contains(name)) {
                unshown.removeAll(other.shownExact());
                if (!user.factsFromSollya().containsAll(other.factsFromSollya())) {
                    return Optional.of("it uses a result of " + name + ", which is about other constants");
                }
            }
            for (String premise : other.premises()) {
                if (!user.goals().contains(premise)) {
                    return Optional.of("it does not prove a premise of " + name + ": " + premise);
                }
            }
            for (Map.Entry<String, String> own : user.definitions().entrySet()) {
                String theirs = other.definitions().getOrDefault(own.getKey(), own.getValue());
                if (sources.contains(name) && !theirs.equals(own.getValue())) {
                    return Optional.of("it defines " + own.getKey() + " otherwise than " + name + " does");
                }
            }
        }
        return unshown.stream().findFirst().map(step -> "no goal shows that " + step + " is exact");
    }

    /** Returns the scripts that this one brings in. */
    private Set<String> load(Path folder, String name) throws IOException {
        if (scripts.containsKey(name)) {
            return Set.of();
        } else if (!Script.isName(name) || !Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
            faults.put(name, "it is missing");
            return Set.of();
        }
        Script script = ScriptReader.script(folder, name);
        Citations found = Citations.of(script);
        scripts.put(name, script);
        citations.put(name, found);
        cited.put(name, found.scripts());
        found.faults().forEach(fault -> faults.putIfAbsent(name, fault));
        return found.scripts();
    }

    /** The names of the scripts, in order. */
    public List<String> scripts() {
        return List.copyOf(scripts.keySet());
    }

    /** Runs some scripts, with the Sollya scripts and lemmas that they cite. */
    public Report run(Collection<String> chosen, Tools tools, int jobs, Progress progress)
            throws IOException, InterruptedException {
        Set<String> names = Folder.withCited(chosen, cited);
        names.removeAll(faults.keySet());
        Map<String, Tools.Run> runs = runAll(names, tools, jobs, progress);
        Map<String, String> failures = new TreeMap<>(faults);
        runs.forEach((name, run) -> run.failure()
                .or(() -> unmatched(name, runs))
                .or(() -> unusedRowFact(run))
                .ifPresent(why -> failures.put(name, why)));
        List<Report.Verdict> verdicts = new ArrayList<>();
        for (Claim claim : claims) {
            Set<String> needed = Folder.withCited(claim.scripts(), cited);
            int failed = (int) needed.stream().filter(failures::containsKey).count();
            int passed = (int) needed.stream()
                    .filter(name -> runs.containsKey(name) && !failures.containsKey(name))
                    .count();
            verdicts.add(new Report.Verdict(claim, needed.size(), passed, failed));
        }
        return new Report(verdicts, failures);
    }

    /** The first hypothesis that its source does not prove. A source that failed is reported by itself. */
    private Optional<String> unmatched(String name, Map<String, Tools.Run> runs) {
        for (Citations.Hypothesis hypothesis : citationsOf(name).hypotheses()) {
            Tools.Run source = runs.get(hypothesis.source());
            if (source != null
                    && source.failure().isEmpty()
                    && !hypothesis.isBackedBy(citationsOf(hypothesis.source()), source.printed())) {
                return Optional.of("it assumes what " + hypothesis.source() + " does not prove: " + hypothesis.fact());
            }
        }
        return Optional.empty();
    }

    /** This finds a row that is missing from every claim, even where no series is left for {@link #rowLeftOut}. */
    private Optional<String> unusedRowFact(Tools.Run run) {
        Set<String> left = new TreeSet<>(run.printed());
        left.removeIf(fact -> !fact.startsWith(TableScript.ROW));
        citations.values().forEach(script -> script.factsFromSollya().forEach(left::remove));
        return left.stream().findFirst().map(fact -> "no script is about " + fact);
    }

    private Citations citationsOf(String name) {
        return Objects.requireNonNull(citations.get(name));
    }

    private Map<String, Tools.Run> runAll(Set<String> names, Tools tools, int jobs, Progress progress)
            throws IOException, InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            CompletionService<Map.Entry<String, Tools.Run>> ended = new ExecutorCompletionService<>(pool);
            for (String name : names) {
                Script script = Objects.requireNonNull(scripts.get(name));
                Future<?> unused = ended.submit(() -> Map.entry(name, tools.run(script)));
            }
            Map<String, Tools.Run> runs = new HashMap<>();
            progress.at(0, names.size());
            while (runs.size() < names.size()) {
                Map.Entry<String, Tools.Run> run = ended.take().get();
                runs.put(run.getKey(), run.getValue());
                progress.at(runs.size(), names.size());
            }
            return runs;
        } catch (ExecutionException e) {
            throw new IOException(
                    e.getCause() == null ? e.getMessage() : e.getCause().getMessage(), e);
        } finally {
            pool.shutdownNow();
        }
    }
}
