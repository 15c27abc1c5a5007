appId: app.sitedeck.console
directories:
  output: release
  # This folder is left out of the app, so it must not be all of resources/.
  buildResources: resources/icons

files:
  - out/**
  - "!out/.stamp"
  - "!out/node/{cli,run-*}.cjs"
  - resources/icons/icon.png
  - resources/addon-template/**
  # The Node binaries serve npm's scripts and the command line. Electron has its own.
  - "!node_modules/node-{bin-darwin,darwin,linux,win}-*{,/**}"
  - "!node_modules/node-addon-api{,/**}"
  - "!node_modules/better-sqlite3/{deps,src}{,/**}"
  - "!node_modules/better-sqlite3/prebuilds/linuxmusl-*"

# SQLite's prebuilt binaries use N-API, so the same ones serve Node and Electron.
npmRebuild: false
# Workers start from beside the archive, so all that they load and read has to be there.
asarUnpack:
  - node_modules/better-sqlite3/**
  - out/{node,feed}/**
  - resources/addon-template/**

extraResources:
  - from: out/THIRD-PARTY-NOTICES.txt
    to: THIRD-PARTY-NOTICES.txt
  # Not under `files`, where the builder drops every .d.ts.
  - from: shared/addons/console/sitedeck.d.ts
    to: app.asar.unpacked/shared/addons/console/sitedeck.d.ts

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  # Changing a fuse breaks the signature, without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: episerverdata
    name: EPiServer content package
    description: EPiServer content package
    mimeType: application/x-episerverdata
    role: Viewer
  - ext: nupkg
    name: NuGet package
    description: NuGet package
    mimeType: application/x-nupkg
    role: Viewer
    rank: Alternate

publish: null

win:
  target: nsis
  icon: icon.ico
nsis:
  oneClick: false
  # File associations need it.
  perMachine: true
mac:
  target: dmg
  icon: icon.icns
  category: public.app-category.business
linux:
  # Only the .deb registers file types. No AppImage, since one can turn Chromium's sandbox off.
  target: [deb, tar.gz]
  icon: icon.svg
  category: Office
  maintainer: Sitedeck
  syncDesktopName: true
