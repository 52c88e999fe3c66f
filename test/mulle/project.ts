export const HOST = 'https://example.invalid/lib';

/** The text of a repository list. */
export function list(...names) {
  return names.map((name) => `${HOST}/${name}\n`).join('');
}

/** Files by their paths in `.bootstrap`. */
export function shared(files) {
  return under('.bootstrap', files);
}

export function local(files) {
  return under('.bootstrap.local', files);
}

/** A dependency that is present, with the files of its `.bootstrap`, if any. */
export function fetched(name, files = {}) {
  return { [`stashes/${name}/CMakeLists.txt`]: '', ...under(`stashes/${name}/.bootstrap`, files) };
}

/** A project whose one repository, foo, is present, so that a clean one has no finding at all. */
export function withFoo(files = {}) {
  return { ...shared({ repositories: list('foo'), ...files }), ...fetched('foo') };
}

export function on(os) {
  return { config: { mulle: { os } } };
}

function under(folder, files) {
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]),
  );
}
