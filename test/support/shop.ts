import { createFacelet, createProject } from './project.js';

export const PAGE = 'src/main/webapp/page.xhtml';
export const BEAN = 'src/main/java/shop/Order.java';
export const CONFIG = '.github/jsf-el-check.yml';

const ORDER = `package shop;
@jakarta.inject.Named
public class Order {
  public int getTotal() { return 0; }
  public Object getAnything() { return null; }
  public java.util.List getRaw() { return null; }
  public java.util.List<Order> getParts() { return null; }
}
`;

/** The files of an application with the bean `order`, and one page whose `body` starts on its second line. */
export function createShopFiles(body, files = {}) {
  return { [BEAN]: ORDER, [PAGE]: createFacelet(body), ...files };
}

export function createShopProject(body, files) {
  return createProject(createShopFiles(body, files));
}

/** Returns `files` with each path prefixed by `directory`. */
export function prefixPaths(directory, files) {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [`${directory}/${path}`, content]));
}
