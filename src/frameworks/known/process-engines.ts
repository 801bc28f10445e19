import type { Framework } from '../framework.js';

export const PROCESS_ENGINES: Framework = {
  name: 'a process engine',
  packages: 'org.camunda org.activiti org.flowable',
  artifacts: 'camunda activiti flowable',
  implicitNames: `businessProcess processEngine processInstance processInstanceId execution executionId task taskId
    processVariables processVariablesLocal taskForm camundaTaskForm camunda.taskForm`,
};
