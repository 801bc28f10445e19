-- Copy this file to ~/.config/nvim/lsp/, and call vim.lsp.enable('jsf-el-check') in init.lua.
return {
  cmd = { 'jsf-el-check', 'lsp' },
  filetypes = { 'xhtml', 'html', 'jsp', 'java', 'jproperties', 'xml' },
  -- The repository comes first, so that the server sees all modules.
  root_markers = { '.git', { 'pom.xml', 'settings.gradle', 'settings.gradle.kts' } },
}
