# Attributes that tags write other than an input's value, required property types, and literals that name properties.

PrimeFaces 12, 14 and 15:
  on: [mojarra-2.3, mojarra-4.0, myfaces-4.1]
  libraries: [primefaces]
  imports: [jakarta.inject.*, jakarta.enterprise.context.*, java.util.*, org.primefaces.model.*]
  files:
    WEB-INF/beans.xml: <beans $BEANS_SCHEMA bean-discovery-mode="annotated"/>
    shop/Item.java: public class Item implements java.io.Serializable { $NAME }
    shop/Paged.java: >-
      public class Paged extends LazyDataModel<Item> {
      public int count(Map<String, FilterMeta> filters) { return 1; }
      public List<Item> load(int first, int size, Map<String, SortMeta> keys, Map<String, FilterMeta> filters) {
      return List.of(new Item()); } }
    shop/Shop.java: >-
      @Named @RequestScoped public class Shop {
      public List<Item> getItems() { return new ArrayList<>(List.of(new Item())); }
      public Paged getPaged() { return new Paged(); }
      public List<Item> getFixedList() { return null; }
      public String getFixedText() { return "p"; }
      public int getFixedCount() { return 0; }
      public List<Item> getList() { return null; } public void setList(List<Item> value) {}
      public String getText() { return "p"; } public void setText(String value) {}
      public boolean isFlag() { return true; } public void setFlag(boolean value) {}
      public Integer getCount() { return null; } public void setCount(Integer value) {}
      public jakarta.faces.component.UIData getTable() { return null; }
      public void setTable(jakarta.faces.component.UIData value) {}
      public jakarta.faces.component.UIInput getInput() { return null; }
      public void setInput(jakarta.faces.component.UIInput value) {}
      public jakarta.faces.validator.Validator<Object> getValidator() { return (context, input, value) -> {}; } }
  cases:
    filteredValue:
      each: { PROPERTY: [list, fixedList] }
      page: >-
        <h:head/><h:form><p:dataTable value="#{shop.items}" var="item" filteredValue="#{shop.$PROPERTY}">
        <p:column filterBy="#{item.name}" filterValue="p"/></p:dataTable></h:form>
    filterValue:
      each: { PROPERTY: [text, fixedText] }
      page: >-
        <h:head/><h:form><p:dataTable value="#{shop.items}" var="item">
        <p:column filterBy="#{item.name}" filterValue="#{shop.$PROPERTY}">a</p:column></p:dataTable></h:form>
    selection:
      each: { PROPERTY: [list, fixedList], MODE: { a mode: selectionMode="multiple", no mode: '' } }
      page: >-
        <h:head/><h:form><p:dataTable value="#{shop.items}" var="item" rowKey="#{item.name}" $MODE
        selection="#{shop.$PROPERTY}"><p:column>a</p:column></p:dataTable></h:form>
    asked first:
      page: >-
        <h:head/><h:form><p:tabView activeIndex="#{shop.fixedCount}"><p:tab/></p:tabView>
        <p:panel toggleable="true" collapsed="#{not shop.flag}"/></h:form>
    field:
      each:
        ROWS: [items, paged]
        FIELD: [name, age]
        CONTENT: { empty: '', a facet: ' <f:facet name="header">a</f:facet> ' }
      page: >-
        <h:head/><h:form><p:dataTable value="#{shop.$ROWS}" var="item" lazy="#{'$ROWS' == 'paged'}" rows="5">
        <p:column field="$FIELD">$CONTENT</p:column></p:dataTable></h:form>
    the field of a header row:
      each: { FIELD: [name, age] }
      page: >-
        <h:head/><h:form><p:dataTable value="#{shop.items}" var="item">
        <p:headerRow field="$FIELD"/><p:column>a</p:column></p:dataTable></h:form>
    a boolean input:
      each:
        TAG: [h:selectBooleanCheckbox, p:selectBooleanCheckbox, p:toggleSwitch]
        PROPERTY: [flag, count]
      page: <h:head/><h:form><$TAG value="#{shop.$PROPERTY}"/></h:form>
    an input of many values:
      each: { TAG: [h:selectManyListbox, p:selectCheckboxMenu], PROPERTY: [list, text] }
      page: <h:head/><h:form><$TAG value="#{shop.$PROPERTY}"><f:selectItem itemValue="1"/></$TAG></h:form>
    binding:
      each: { PROPERTY: [table, input, count] }
      page: <h:head/><h:form><p:dataTable binding="#{shop.$PROPERTY}"/></h:form>
    the binding of a validator:
      each: { PROPERTY: [validator, text] }
      page: <h:head/><h:form><h:inputText><f:validator binding="#{shop.$PROPERTY}"/></h:inputText></h:form>
    a conditional with a literal:
      page: >-
        <h:head/><h:form><h:inputText value="#{shop.flag ? 'a' : shop.text}"/></h:form>
