# The editor's installers. `npm run dist` builds the app and runs electron-builder on it; see docs/desktop.md.
appId: app.wirework.editor
productName: Wirework
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
icon: electron/icon.png
publish: null

directories:
  app: dist
  output: release

# Every library is bundled, so the archive needs no node_modules.
npmRebuild: false
files:
  - package.json
  - electron.js
  - preload.cjs
  - icon.png
  - editor/**
  - player/**
  - game/**
  - samples/**
  - '!**/*.map'
  - '!**/node_modules/**'
extraResources:
  - from: ${env.WIREWORK_DIST}/THIRD-PARTY-NOTICES.txt
    to: THIRD-PARTY-NOTICES.txt

# A deb must name a home page, and Wirework has no site.
extraMetadata:
  homepage: file:///opt/Wirework/

# A game is exported by copying this program and giving it another archive, so nothing may tie the two together.
disableAsarIntegrity: true
electronFuses:
  enableEmbeddedAsarIntegrityValidation: false
  onlyLoadAppFromAsar: false
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  # Changing a fuse breaks the signature, without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true

linux:
  target: [AppImage, deb]
  executableName: wirework
  category: Development
  maintainer: Wirework

win:
  target: nsis

nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true

mac:
  target: dmg
  category: public.app-category.developer-tools
  extendInfo:
    # Lets a project's folder be dropped on the Dock icon, without claiming folders from Finder.
    CFBundleDocumentTypes:
      - CFBundleTypeName: Wirework project
        CFBundleTypeRole: Editor
        LSHandlerRank: None
        LSItemContentTypes: [public.folder, public.json]
