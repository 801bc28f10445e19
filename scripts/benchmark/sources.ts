// The text of the generated application's files.

/** One page, with its bean and the class of its table's rows. */
export interface PageUnit {
  readonly group: string;
  readonly packageName: string;
  readonly bean: string;
  readonly beanClass: string;
  readonly itemClass: string;
  readonly fields: readonly string[];
}

const NAMESPACES = `xmlns="http://www.w3.org/1999/xhtml" xmlns:h="http://java.sun.com/jsf/html"
    xmlns:f="http://java.sun.com/jsf/core" xmlns:ui="http://java.sun.com/jsf/facelets"`;

function createPropertySource(type: string, name: string): string {
  const suffix = name.charAt(0).toUpperCase() + name.slice(1);
  return `
    private ${type} ${name};

    public ${type} ${type === 'boolean' ? 'is' : 'get'}${suffix}() {
        return ${name};
    }

    public void set${suffix}(${type} ${name}) {
        this.${name} = ${name};
    }
`;
}

export const EDITOR = `package app;

public abstract class Editor {${createPropertySource('String', 'title')}${createPropertySource('boolean', 'editable')}
    public String cancel() {
        return "index";
    }
}
`;

export function itemClass({ packageName, itemClass, fields }: PageUnit): string {
  return `package ${packageName};

public class ${itemClass} {${createPropertySource('String', 'name')}${createPropertySource('int', 'quantity')}
${fields.map((field) => createPropertySource('String', field)).join('')}}
`;
}

export function beanClass({ packageName, beanClass, itemClass, fields }: PageUnit, plain: boolean): string {
  return `package ${packageName};

import app.Editor;
import java.util.List;

${plain ? '' : '@javax.inject.Named\n'}public class ${beanClass} extends Editor {
${createPropertySource(`List<${itemClass}>`, 'items')}${createPropertySource(itemClass, 'selected')}
${fields.map((field) => createPropertySource('String', field)).join('')}
    public int getTotal() {
        int total = 0;
        for (${itemClass} item : items) {
            if (item.getQuantity() > 0) {
                total += item.getQuantity();
            }
        }
        return total;
    }

    public String save() {
        if (selected != null && !items.contains(selected)) {
            items.add(selected);
        }
        return "saved";
    }
}
`;
}

export function createFacesConfig(units: readonly PageUnit[]): string {
  const beans = units.map(
    ({ bean, packageName, beanClass }) => `  <managed-bean>
    <managed-bean-name>${bean}</managed-bean-name>
    <managed-bean-class>${packageName}.${beanClass}</managed-bean-class>
    <managed-bean-scope>session</managed-bean-scope>
  </managed-bean>
`,
  );
  const version = units.length > 0 ? '1.2' : '2.1';
  return `<faces-config xmlns="http://java.sun.com/xml/ns/javaee" version="${version}">\n${beans.join('')}</faces-config>\n`;
}

/** Thirty expressions. */
function createForm({ bean, fields }: PageUnit): string {
  const inputs = fields.map(
    (field) => `    <div class="field">
      <h:inputText id="${field}" value="#{${bean}.${field}}"/>
      <h:outputText value="#{${bean}.selected.${field}}" rendered="#{not empty ${bean}.${field}}"/>
    </div>`,
  );
  const columns = fields.map((field) => `      <h:column><h:outputText value="#{row.${field}}"/></h:column>`);
  return `  <h:form rendered="#{${bean}.editable and ${bean}.total ge 0}">
${inputs.join('\n')}
    <h:dataTable value="#{${bean}.items}" var="row">
${columns.join('\n')}
      <h:column><h:outputText value="#{row.quantity}"/></h:column>
    </h:dataTable>
    <h:outputText value="#{${bean}.total}"/>
    <h:commandButton value="Save" action="#{${bean}.save}"/>
    <h:commandButton value="Cancel" action="#{${bean}.cancel}"/>
  </h:form>`;
}

export function createStandalonePage(unit: PageUnit): string {
  return `<html ${NAMESPACES}>\n<body>\n${createForm(unit)}\n</body>\n</html>\n`;
}

/** Each client passes a different class, so the template's result cannot be reused between clients. */
export function createTemplateClient(unit: PageUnit): string {
  return `<ui:composition template="/WEB-INF/layout.xhtml" ${NAMESPACES}
    xmlns:my="http://java.sun.com/jsf/composite/${unit.group}">
<ui:param name="editor" value="#{${unit.bean}}"/>
<ui:define name="content">
  <my:card item="#{${unit.bean}.selected}"/>
${createForm(unit)}
</ui:define>
</ui:composition>
`;
}

export const TEMPLATE = `<html ${NAMESPACES}>
<h:head><title>#{editor.title}</title></h:head>
<h:body>
  <h:outputText value="#{editor.selected.name}" rendered="#{editor.editable}"/>
  <ui:insert name="content"/>
  <p>#{request.contextPath}</p>
</h:body>
</html>
`;

export const COMPOSITE = `<ui:component ${NAMESPACES}
    xmlns:cc="http://java.sun.com/jsf/composite">
<cc:interface><cc:attribute name="item" required="true"/></cc:interface>
<cc:implementation>
  <h:outputText value="#{cc.attrs.item.name}" rendered="#{cc.attrs.item.quantity gt 0}"/>
</cc:implementation>
</ui:component>
`;
