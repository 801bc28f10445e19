package model;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.*;

/** A value of each kind that EL tells apart. Only emptyOptional is empty, none is null, and each collection has two elements. */
@Named("v")
@Dependent
public class Values {
    public record Point(int x, int y) {
        public int getSum() { return x + y; }
    }

    public interface Labelled {
        default String getLabel() { return "label"; }
    }

    public static class Badge implements Labelled {}

    public static class Book extends Item {
        public String getIsbn() { return "isbn"; }
    }

    static class Hidden implements Labelled {
        @Override public String getLabel() { return "hidden"; }
        public String getSecret() { return "secret"; }
    }

    public static class Exposed extends Hidden {}

    public static class Indexed {
        public String getCell(int index) { return "cell"; }
    }

    public static class Settings extends HashMap<String, String> {
        public Settings() { put("key", "value"); }
        public String getTitle() { return "title"; }
    }

    public static final String CONSTANT = "constant";

    public String getText() { return "text"; }
    public String getDigits() { return "1"; }
    public char getLetter() { return 'a'; }
    public int getCount() { return 1; }
    public Long getId() { return 1L; }
    public double getRatio() { return 1.5; }
    public BigDecimal getPrice() { return BigDecimal.ONE; }
    public BigInteger getHuge() { return BigInteger.ONE; }
    public boolean isFlag() { return true; }
    public Boolean getBoxed() { return true; }
    public Status getStatus() { return Status.OPEN; }
    public Thread.State getState() { return Thread.State.NEW; }
    public Date getDate() { return new Date(0); }
    public LocalDate getDay() { return LocalDate.of(2020, 1, 2); }
    public Item getItem() { return new Item(); }
    public Item getFeatured() { return new Book(); }
    public Book getBook() { return new Book(); }
    public Owner getOwner() { return new Owner(); }
    public Object getAnything() { return 1; }
    public List<Item> getItems() { return getOwner().getItems(); }
    public List<Owner> getOwners() { return new ArrayList<>(List.of(new Owner(), new Owner())); }
    public List<String> getWords() { return new ArrayList<>(List.of("a", "b")); }
    public List<Integer> getNumbers() { return new ArrayList<>(List.of(1, 2)); }
    public Set<Item> getSet() { return new LinkedHashSet<>(getItems()); }
    public Collection<Item> getCollection() { return getItems(); }
    public Iterable<Item> getIterable() { return () -> getItems().iterator(); }
    public Item[] getArray() { return getItems().toArray(new Item[0]); }
    public String[] getStrings() { return new String[] { "a", "b" }; }
    public int[] getInts() { return new int[] { 1, 2 }; }
    public Map<String, Item> getMap() { return new HashMap<>(Map.of("a", new Item(), "b", new Item())); }
    public Map<Integer, Item> getByInteger() { return new HashMap<>(Map.of(1, new Item())); }
    public Map<Status, Item> getByStatus() { return new HashMap<>(Map.of(Status.OPEN, new Item())); }
    public Settings getSettings() { return new Settings(); }
    public ResourceBundle getBundle() { return ResourceBundle.getBundle("messages", Locale.ROOT); }
    public Optional<Item> getOptional() { return Optional.of(new Item()); }
    public Optional<Item> getEmptyOptional() { return Optional.empty(); }
    public Point getPoint() { return new Point(1, 2); }
    public Badge getBadge() { return new Badge(); }
    public Hidden getHidden() { return new Hidden(); }
    public Exposed getExposed() { return new Exposed(); }
    public Indexed getIndexed() { return new Indexed(); }
    public String getDefault() { return "default"; }
    public String getNew() { return "new"; }
    public static String getShared() { return "shared"; }
}
