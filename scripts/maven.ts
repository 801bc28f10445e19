import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';

const DEPENDENCY_PLUGIN = '3.11.0';

function getLocalRepository(): string {
  const settings = join(homedir(), '.m2', 'settings.xml');
  const text = existsSync(settings) ? readFileSync(settings, 'utf8').replace(/<!--[^]*?-->/g, '') : '';
  const configured = /<localRepository>\s*([^<]+?)\s*</.exec(text)?.[1];
  return configured?.replace('${user.home}', homedir()) ?? join(homedir(), '.m2', 'repository');
}

function getJarPath(coordinates: string, repository: string): string {
  const [group = '', artifact = '', version = '', classifier] = coordinates.split(':');
  const name = `${artifact}-${version}${classifier ? `-${classifier}` : ''}.jar`;
  return join(repository, ...group.split('.'), artifact, version, name);
}

function formatArtifactItem(coordinates: string): string {
  const elements = ['groupId', 'artifactId', 'version', 'classifier'];
  const parts = coordinates.split(':').map((value, index) => `<${elements[index]}>${value}</${elements[index]}>`);
  return `<artifactItem>${parts.join('')}</artifactItem>`;
}

async function downloadArtifacts(coordinates: readonly string[], repository: string): Promise<void> {
  const directory = mkdtempSync(join(tmpdir(), 'jsf-el-check-maven-'));
  const pom = `<project>
    <modelVersion>4.0.0</modelVersion>
    <groupId>local</groupId><artifactId>parts</artifactId><version>1</version>
    <build><plugins><plugin>
      <artifactId>maven-dependency-plugin</artifactId><version>${DEPENDENCY_PLUGIN}</version>
      <configuration><artifactItems>${coordinates.map(formatArtifactItem).join('')}</artifactItems></configuration>
    </plugin></plugins></build>
  </project>`;
  try {
    writeFileSync(join(directory, 'pom.xml'), pom);
    const args = ['--batch-mode', '--quiet', `-Dmaven.repo.local=${repository}`, 'dependency:copy'];
    const maven = spawn('mvn', args, { cwd: directory, stdio: ['ignore', 2, 2] });
    await once(maven, 'close');
    if (maven.exitCode !== 0) throw new Error(`Maven could not download ${coordinates.join(', ')}.`);
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

/** The jars of `group:artifact:version[:classifier]`, without their dependencies. Maven runs only if one is missing. */
export async function resolveMavenArtifacts(coordinates: readonly string[]): Promise<string[]> {
  const repository = getLocalRepository();
  const missing = coordinates.filter((artifact) => !existsSync(getJarPath(artifact, repository)));
  if (missing.length > 0) await downloadArtifacts(missing, repository);
  return coordinates.map((artifact) => getJarPath(artifact, repository));
}
