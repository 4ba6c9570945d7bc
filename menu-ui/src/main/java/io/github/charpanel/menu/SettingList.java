package io.github.charpanel.menu;

import io.github.charpanel.menu.store.Document;
import io.github.charpanel.menu.store.Store;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A stored list of records that grows and shrinks, such as a schedule. Each field of a record is a {@link Setting}.
 *
 * <pre>{@code
 * record Alarm(Setting<LocalTime> time, Setting<Boolean> on) {}
 *
 * SettingList<Alarm> alarms = settings.list("alarm", fields -> new Alarm(
 *         fields.add("time", Entry.time("Time"), LocalTime.NOON),
 *         fields.add("on", Entry.onOff("Active"), false)));
 * }</pre>
 *
 * <p>A record stays the same object while its fields change, so an open menu follows it. Thread-safe.
 *
 * @param <R> the type of a record
 */
public final class SettingList<R> {
    private record Member<R>(R record, SettingGroup fields) {}

    private final Store store;
    private final String name;
    private final Pattern lineName;
    private final Function<SettingGroup, ? extends R> declare;
    private final Map<Long, Member<R>> members = new ConcurrentSkipListMap<>();
    private final List<Consumer<? super List<R>>> listeners = new CopyOnWriteArrayList<>();
    /** No number is used twice while the program runs, so a removed record cannot change a new one. */
    private final AtomicLong lastNumber = new AtomicLong();

    private volatile List<R> records = List.of();

    SettingList(Store store, String name, Function<SettingGroup, ? extends R> declare) {
        this.store = store;
        this.name = name;
        this.lineName = Pattern.compile(name + "\\.(0|[1-9]\\d{0,17})\\..+");
        this.declare = Objects.requireNonNull(declare, "declare");
    }

    /** Returns the records, oldest first, as a list that does not change. It never waits for the disk. */
    public List<R> get() {
        return records;
    }

    /**
     * Adds a record with its defaults, and returns it when it is on the disk.
     *
     * @throws UncheckedIOException if it cannot be saved; the list stays as it was
     */
    public R add() {
        return add(record -> {});
    }

    /** Like {@link #add()}, but lets you set the record's fields first. They are all saved together. */
    public R add(Consumer<? super R> fill) {
        // A person may have added records to the file since it was last read.
        store.change(document -> document, () -> numbersIn(store.document()));
        long number = lastNumber.incrementAndGet();
        Member<R> member = create(number, true);
        fill.accept(member.record);
        Map<String, String> lines = member.fields.finishDraft();
        store.change(document -> document.with(lines), () -> {
            members.put(number, member);
            publish();
        });
        return member.record;
    }

    /**
     * Removes a record, and returns when it is gone from the disk. Does nothing if it is not in the list.
     *
     * @throws UncheckedIOException if that cannot be saved; the list stays as it was
     */
    public void remove(R record) {
        members.forEach((number, member) -> {
            if (member.record.equals(record)) {
                store.change(document -> document.without(member.fields::contains), () -> {
                    if (members.remove(number) != null) {
                        publish();
                    }
                });
            }
        });
    }

    /**
     * Gives this listener the records whenever one is added, removed or changed, in the way of {@link
     * Setting#onChange}. Returns this list.
     */
    public SettingList<R> onChange(Consumer<? super List<R>> listener) {
        listeners.add(Objects.requireNonNull(listener, "listener"));
        return this;
    }

    void load() {
        numbersIn(store.document()).forEach(number -> members.put(number, create(number, false)));
        publish();
    }

    boolean contains(String fullName) {
        return lineName.matcher(fullName).matches();
    }

    /** Empties the list, in memory only. */
    void clear() {
        if (!members.isEmpty()) {
            members.clear();
            publish();
        }
    }

    /** Returns the numbers of the records in a file, and makes sure that no new record gets one of them. */
    private SortedSet<Long> numbersIn(Document document) {
        SortedSet<Long> numbers = new TreeSet<>();
        for (String fullName : document.names()) {
            Matcher parts = lineName.matcher(fullName);
            if (parts.matches()) {
                numbers.add(Long.valueOf(parts.group(1)));
            }
        }
        lastNumber.accumulateAndGet(numbers.isEmpty() ? 0 : numbers.last(), Math::max);
        return numbers;
    }

    private Member<R> create(long number, boolean draft) {
        SettingGroup fields = new SettingGroup(store, name + "." + number + ".", draft, this::notifyListeners);
        R record = Objects.requireNonNull(declare.apply(fields), "A record is null");
        if (fields.settings().isEmpty()) {
            throw new IllegalArgumentException("A record of " + name + " has no fields; declare at least one");
        }
        return new Member<>(record, fields);
    }

    private void publish() {
        records = members.values().stream().map(Member::record).toList();
        notifyListeners();
    }

    private void notifyListeners() {
        List<R> now = records;
        listeners.forEach(listener -> store.notifyLater(() -> listener.accept(now)));
    }
}
