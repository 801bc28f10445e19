// What replaces the tags and attributes that PrimeFaces removed or deprecated, according to its migration guides.
import type { ReplacementTable } from '../references.js';

const COLUMN = 'the same attribute of p:column';
const LOCALE = "the client-side locale's texts";

export const PRIMEFACES_REPLACEMENTS: ReplacementTable = {
  renamedTags: { separator: 'divider', inputSwitch: 'toggleSwitch' },
  replacedTags: {
    'barChart bubbleChart donutChart lineChart pieChart polarAreaChart radarChart scatterChart':
      'p:chart with a JSON value',
    'contentFlow ring': 'p:carousel',
    'dataGrid dataList': 'p:dataView',
    calendar: 'p:datePicker',
    editor: 'p:textEditor',
    'layout layoutUnit': 'CSS, or pe:layout of PrimeFaces Extensions',
    lightBox: 'p:galleria',
    repeat: 'ui:repeat',
    socket: 'f:websocket or o:socket',
    themeSwitcher: 'p:selectOneMenu',
    watermark: "the input's placeholder attribute",
  },
  renamedAttributes: {
    calendar: { defaultMillisec: 'defaultMillisecond' },
    'column columns': { priority: 'responsivePriority' },
    dataTable: {
      disabledSelection: 'selectionDisabled',
      disabledTextSelection: 'selectionTextDisabled',
      rowSelectMode: 'selectionRowMode',
    },
    fileUpload: { dragDropSupport: 'dragDrop', fileUploadListener: 'listener', performVirusScan: 'virusScan' },
    treeTable: { filteredNode: 'filteredValue' },
  },
  replacedAttributes: {
    'button commandButton splitButton': { image: 'icon' },
    chart: { 'model type': 'a Chart.js configuration in JSON as the value' },
    column: { selectionMode: 'selectionBox="true"' },
    'column columns': { filterOptions: "a 'filter' facet" },
    dataExporter: { customExporter: 'an Exporter class' },
    dataTable: {
      'caseSensitiveSort nullSortOrder sortFunction sortOrder': COLUMN,
      expandableRowGroups: 'expandable on p:headerRow',
      sortField: 'field on p:column',
    },
    fileUpload: {
      'allowTypes fileLimit sizeLimit': 'the same attribute of a nested p:validateFile',
      'fileLimitMessage invalidFileMessage invalidSizeMessage': LOCALE,
      validateContentType: 'contentType on a nested p:validateFile',
    },
    'fragment growl messages outputPanel': { autoUpdate: 'a nested p:autoUpdate' },
    overlayPanel: { appendToBody: 'appendTo="@(body)"' },
    treeTable: { 'caseSensitiveSort sortFunction sortOrder': COLUMN },
  },
};
