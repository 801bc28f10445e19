name: jsf-el-check
description: Type-checks the EL expressions of JSF and Jakarta Faces pages against the application's Java, with no build
branding:
  icon: check-circle
  color: green

inputs:
  path:
    description: The directory to check. Reported paths stay relative to the repository.
    default: .
  config:
    description: The config file. By default, .github/jsf-el-check.yml is searched for from `path` up to the repository root.
    required: false
  scope:
    description: '`all` reports every finding, `changed` only those that are not in the base commit. `auto` is `changed` on a pull request.'
    default: auto
  fail-on:
    description: 'The minimum severity that fails the step: `error`, `warning` or `never`.'
    default: error
  classpath:
    description: Additional jars or class directories, one pattern per line. A line that starts with `!` excludes its matches and their descendants.
    required: false
  sarif-file:
    description: Where to write the SARIF file.
    default: jsf-el-check.sarif
  upload:
    description: 'Whether to upload to code scanning: `true`, `false`, or `auto`, which continues with a notice if GitHub rejects the upload.'
    default: auto
  category:
    description: Distinguishes this analysis from others of the same commit. By default, it is derived from `path`.
    required: false
  ref:
    description: The ref to associate the upload with, such as refs/pull/7/head, if the checkout is not the event's commit. Requires `sha`.
    required: false
  sha:
    description: The commit to associate the upload with. Requires `ref`.
    required: false
  token:
    description: The token for the upload, and for the list of changed files if the base commit cannot be fetched.
    default: ${{ github.token }}

outputs:
  sarif-file:
    description: The path of the SARIF file.
  errors:
    description: The number of errors reported. With the scope `changed`, only the new ones.
  warnings:
    description: The number of warnings reported. With the scope `changed`, only the new ones.
  expressions:
    description: The number of expressions in the checked pages.
  verified:
    description: The number of expressions in which every name was resolved.

runs:
  using: node24
  main: dist/action.js
