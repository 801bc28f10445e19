// The facts that no jar states in a machine-readable form. They come from the specification, the libraries'
// documentation and their handlers' source, and apply to every release that has the tag and the attribute.
import type { FactKind } from '../../src/frameworks/contracts/contract-data.js';

/** Each key is a space-separated list of tag names. A tag may occur in several keys. `name@13` applies from version 13 on. */
type FactTable = Readonly<Record<string, Readonly<Partial<Record<FactKind, string>>>>>;

const VALIDATORS =
  'validator validateBean validateDoubleRange validateLength validateLongRange validateRegex validateRequired';
const DATE_STYLES = 'default|short|medium|long|full';
const SIDES = 'top|bottom|left|right';
const SEVERITIES = 'info|success|warning|danger|help|secondary|*';

const HTML: FactTable = {
  'body button doctype head link outputScript outputStylesheet': { traits: 'faceletsOnly' },
  dataTable: { traits: 'listsFacets', facets: 'header footer caption colgroups' },
  panelGrid: { traits: 'listsFacets', facets: 'header footer caption' },
  column: { traits: 'component listsFacets sharesFacets', facets: 'header footer', boolean: 'rendered rowHeader' },
  panelGroup: { values: 'layout=block|*' },
  messages: { values: 'layout=list|table' },
  'selectOneRadio selectManyCheckbox': { values: 'layout=lineDirection|pageDirection|list' },
  commandButton: { values: 'type=submit|reset|button|image' },
};

const CORE: FactTable = {
  'ajax event importConstants metadata passThroughAttribute viewAction': { traits: 'faceletsOnly' },
  [`ajax actionListener attribute attributes converter convertDateTime convertNumber event facet importConstants loadBundle
    passThroughAttribute passThroughAttributes phaseListener setPropertyActionListener valueChangeListener ${VALIDATORS}`]:
    { traits: 'handler' },
  ajax: { parent: 'ClientBehaviorHolder', traits: 'wraps', boolean: 'disabled immediate resetValues' },
  'converter convertDateTime convertNumber': { parent: 'ValueHolder' },
  [VALIDATORS]: { parent: 'EditableValueHolder', traits: 'wraps', boolean: 'disabled' },
  valueChangeListener: { parent: 'EditableValueHolder' },
  'actionListener setPropertyActionListener': { parent: 'ActionSource' },
  'actionListener valueChangeListener phaseListener': { required: 'type|binding' },
  converter: { enforced: 'converterId|binding' },
  validator: { enforced: 'validatorId|binding|disabled' },
  'attribute facet': { enforced: 'name' },
  'event importConstants': { enforced: 'type' },
  loadBundle: { enforced: 'basename var' },
  setPropertyActionListener: { enforced: 'target' },
  convertDateTime: {
    values: `dateStyle=${DATE_STYLES} timeStyle=${DATE_STYLES}
      type=date|time|both|localDate|localTime|localDateTime|offsetTime|offsetDateTime|zonedDateTime`,
  },
  convertNumber: {
    values: 'type=number|currency|percent',
    boolean: 'groupingUsed integerOnly',
    integer: 'maxFractionDigits maxIntegerDigits minFractionDigits minIntegerDigits',
  },
  'validateLength validateLongRange': { integer: 'minimum maximum' },
  validateDoubleRange: { decimal: 'minimum maximum' },
  'selectItem selectItems param': { traits: 'component' },
  selectItem: { boolean: 'itemDisabled itemEscaped noSelectionOption' },
  viewParam: { boolean: 'required', required: 'name' },
  viewAction: { boolean: 'immediate onPostback rendered' },
};

const FACELETS: FactTable = {
  'include composition decorate define insert param': { traits: 'handler' },
  'define param': { enforced: 'name' },
  decorate: { enforced: 'template' },
  include: { enforced: 'src|file|page' },
  'fragment component repeat': { traits: 'component', boolean: 'rendered' },
};

const COMPOSITE: FactTable = {
  'attribute facet insertFacet': { enforced: 'name' },
  'attribute facet insertFacet renderFacet': { boolean: 'required' },
};

const JSTL_CORE: FactTable = {
  'if when otherwise choose forEach set catch': { traits: 'handler' },
  'if when': { enforced: 'test', boolean: 'test' },
};

const PRIMEFACES: FactTable = {
  ajax: {
    parent: 'ClientBehaviorHolder',
    boolean: 'async disabled global ignoreAutoUpdate immediate partialSubmit resetValues',
  },
  'fileDownload dataExporter resetInput': { parent: 'ActionSource' },
  'column columns': { traits: 'sharesFacets', values: 'filterPosition=top|bottom' },
  'confirm@15': { parentFacets: 'confirmMessage' },
  ajaxStatus: { facets: 'default prestart start success error complete' },
  'button commandButton linkButton menuButton menuitem organigramNode splitButton': { values: 'iconPos=left|right' },
  'button commandButton linkButton menuButton splitButton selectBooleanButton selectManyButton selectOneButton': {
    values: 'size=small|large|*',
  },
  'avatar badge': { values: 'size=large|xlarge|*' },
  'badge tag progressBar': { values: `severity=${SEVERITIES}` },
  'pickList selectCheckboxMenu selectManyMenu selectOneListbox selectOneMenu splitButton': {
    values: 'filterMatchMode=startsWith|contains|endsWith|custom',
  },
  'carousel megaMenu pickList tree slider': { values: 'orientation=horizontal|vertical' },
  'chronoline divider splitter': { values: 'layout=horizontal|vertical' },
  'tabView tabMenu': { values: `orientation=${SIDES}` },
  'dataTable treeTable': {
    values: `editMode=row|cell resizeMode=fit|expand cellEditMode=eager|lazy size=small|regular|large|*
      sortMode=single|multiple`,
  },
  'dataTable treeTable dataGrid dataList dataView': { values: 'paginatorPosition=top|bottom|both' },
  'dataTable tree treeTable': { values: 'selectionMode=single|multiple|checkbox|*' },
  dataTable: { values: 'rowExpandMode=single|multiple rowEditMode=eager|lazy frozenColumnsAlignment=left|right' },
  accordionPanel: { values: 'scrollIntoView=start|center|end|nearest' },
  'selectManyButton selectOneButton': { values: 'layout=default|separated|custom|*' },
  inplace: { values: 'effect=fade|slide|none effectSpeed=slow|normal|fast|*' },
  autoComplete: { values: 'dropdownMode=blank|current queryMode=server|client|hybrid' },
  avatar: { values: 'shape=square|circle' },
  barcode: { values: 'format=svg|png hrp=none|top|bottom' },
  breadCrumb: { values: 'homeDisplay=icon|text' },
  chronoline: { values: `align=${SIDES}|alternate` },
  clock: { values: 'mode=client|server displayMode=digital|analog' },
  colorPicker: { values: 'mode=popup|inline themeMode=auto|light|dark' },
  columnGroup: { values: 'type=header|footer|frozenHeader|frozenFooter|scrollableHeader|scrollableFooter' },
  dataScroller: { values: 'mode=document|inline' },
  dataView: { values: 'layout=list|grid' },
  datePicker: { values: 'selectionMode=single|multiple|range view=date|month|year|week hourFormat=12|24' },
  dialog: { values: 'positionType=fixed|absolute' },
  divider: { values: `align=${SIDES}|center type=solid|dashed|dotted` },
  draggable: { values: 'axis=x|y snapMode=inner|outer|both' },
  droppable: { values: 'tolerance=fit|intersect|pointer|touch' },
  fileUpload: { values: 'mode=simple|advanced' },
  focus: { values: 'minSeverity=info|warn|error|fatal' },
  galleria: { values: `thumbnailsPosition=${SIDES} indicatorsPosition=${SIDES}` },
  knob: { values: 'lineCap=butt|round' },
  'message staticMessage': { values: 'display=text|icon|both|tooltip' },
  notificationBar: { values: 'position=top|bottom effect=fade|slide|none' },
  orderList: { values: 'controlsLocation=left|right|none' },
  outputPanel: { values: 'deferredMode=load|visible layout=block|inline|*' },
  panel: { values: 'toggleOrientation=vertical|horizontal' },
  panelGrid: { values: 'layout=grid|tabular|flex|tailwind' },
  // A grid has 12 units. It is the default layout from version 13 on.
  'panelGrid@13': { values: 'columns=1|2|3|4|6|12;layout=tabular' },
  poll: { values: 'intervalType=second|millisecond' },
  progressBar: { values: 'mode=determinate|indeterminate' },
  scrollTop: { values: 'target=window|parent' },
  skeleton: { values: 'shape=rectangle|circle animation=wave|none' },
  speedDial: {
    values: `direction=up|down|left|right|up-left|up-right|down-left|down-right
      type=linear|circle|semi-circle|quarter-circle`,
  },
  splitter: { values: 'stateStorage=session|local' },
  toolbarGroup: { values: 'align=left|right|*' },
  tooltip: { values: `position=${SIDES}` },
  tree: { values: 'dragMode=self|parent|ancestor dropRestrict=none|sibling filterMode=lenient|strict|*' },
};

/** By product and canonical namespace. Facelets implements JSTL's core tags, so they belong to Faces. */
export const DOCUMENTED_FACTS: Readonly<Record<string, Readonly<Record<string, FactTable>>>> = {
  faces: {
    'jakarta.faces.html': HTML,
    'jakarta.faces.core': CORE,
    'jakarta.faces.facelets': FACELETS,
    'jakarta.faces.composite': COMPOSITE,
    'jakarta.tags.core': JSTL_CORE,
  },
  primefaces: { primefaces: PRIMEFACES },
};
