import { expect, test } from 'vitest';
import { findCodeReference } from '../../src/application/names/code-references.js';
import { createTestIndex } from './index.js';

const classes = createTestIndex({
  'Keys.java': 'package shop; public interface Keys { String GUEST = "guest", IDLE = "idle", LINE = "line"; }',
  'Basket.java': 'package shop; public class Basket { public void setState(String state) {} }',
  'Panel.java': `package shop;
    import java.util.*;
    import org.unheard.*;

    @Portal(name = "lobby") @SuppressWarnings("quiet")
    class Panel {
      void build(Grid grid, Bag bag, Basket basket, List<String> list, Finder finder, String kind) {
        grid.setCursorVar("cursor");
        grid.getAttributes().put("var", "cell");
        grid.getAttributes().put("align", "left");
        bag.register(Keys.GUEST, this);
        for (int i = 0; i < 3; i++) bag.put(Keys.LINE + i, i);
        String key = "tab" + kind;
        bag.bind(key, this);

        bag.get("sought");
        log.info("logged");
        if (kind.equals("compared")) basket.setState("open");
        list.add("listed");
        finder.query().setParameter("bound", 1);
        Map<String, Object> values = new HashMap<>();
        values.put("queried", 1);
        finder.findAll("from Order", values);
        // bag.put("commented", 1);
      }
    }`,
});

test.each([
  ['cursor', 'passes to setCursorVar()', '"cursor"'],
  ['cell', 'passes to put()', '"cell"'],
  ['guest', 'passes to register()', 'Keys.GUEST'],
  ['line12', 'passes to put()', 'Keys.LINE + i'],
  ['tabOrders', 'passes to bind()', 'key'],
  ['lobby', 'passes to @Portal', 'name = "lobby"'],
])('the name %s is detected as possibly defined by Java code', (name, reason, expectedSource) => {
  const [, path, line, actualReason] = /^(.+?):(\d+) (.*)/.exec(findCodeReference(name, classes).source);
  expect(actualReason).toBe(reason);
  expect(
    classes
      .listClassNames()
      .map((className) => classes.find(className).declaration.file)
      .find((file) => file.path === path)
      .getLine(Number(line)),
  ).toContain(expectedSource);
});

test.each(
  'left idle line lineItem table tab sought logged compared open listed bound queried commented quiet'.split(' '),
)('nothing shows that Java makes %s', (name) => expect(findCodeReference(name, classes)).toBeUndefined());
