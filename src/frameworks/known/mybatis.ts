import type { Framework } from '../framework.js';
import { SPRING_CONTAINER } from './spring/spring.js';

export const MYBATIS: Framework = {
  name: 'MyBatis',
  beanAnnotations: [
    { simpleNames: 'Mapper', packages: /^org\.apache\.ibatis\./, nameElements: [], container: SPRING_CONTAINER },
  ],
};
